// What the other packages use. Users get the `polydepot/bound` entry of the package `library`.
export { type Bound, bound, type BoundOptions, DEFAULT_SECONDS, prove } from './bound.ts';
export { BOUND_LIMITS, requireSize } from './scope.ts';
