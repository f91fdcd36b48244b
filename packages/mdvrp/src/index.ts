export * from './plan/plan.ts';
export * from './problem/problem.ts';
export { type GenerateOptions, generateProblem } from './problem/generate.ts';
export { placePath, placesOf, unnamedTypeId } from './problem/places.ts';
export { idSchema, MAX_COORDINATE, metricSchema, problemJsonSchema } from './problem/schema.ts';
export { validateProblem } from './problem/validate.ts';
