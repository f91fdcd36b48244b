export * from './plan/plan.ts';
export * from './problem/problem.ts';
