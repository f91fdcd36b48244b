// What the other packages use. Users get `solver.ts` and `formats.ts`.
export { draftColumns, readProblem, writePlan } from './files.ts';
