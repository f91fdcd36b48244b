// What the other packages use. Users get `library.ts`.
export type * from './plan/plan.ts';
export * from './problem/problem.ts';
export { type GenerateOptions, generateProblem } from './problem/generate.ts';
export { locationOf, placesOf, unnamedTypeId } from './problem/places.ts';
export {
  requireAtMost,
  requireDepth,
  requireMatrixSize,
  requireShallow,
  SIZE_LIMITS,
  tooLarge,
} from './problem/size-limits.ts';
export { MAX_AMOUNT, MAX_COORDINATE, problemJsonSchema } from './problem/schema.ts';
export {
  parseMatrix,
  parseProblem,
  requireConsistent,
  validateProblem,
} from './problem/validate.ts';
export { audit, isDrivable, type Tour } from './check/audit.ts';
export { checkPlan, type Verification } from './check/check-plan.ts';
export {
  labelled,
  parseRouteLabel,
  routeLabel,
  type StatedPlan,
  type StatedRoute,
  type StatedStep,
} from './instance/stated-plan.ts';
export type { Legs } from './geometry/legs.ts';
export type { Neighbours } from './geometry/neighbours.ts';
export type { Bias, Evaluator, Veto } from './moves/evaluator.ts';
export type { InsertionScope } from './moves/gap-pricer.ts';
export type { Inserter } from './moves/inserter.ts';
export type { Move } from './routes/move.ts';
export { Vicinity } from './moves/vicinity.ts';
export { buildPlan } from './plan/build-plan.ts';
export { parsePlan } from './plan/parse-plan.ts';
export type { Instance } from './instance/instance.ts';
export * from './routing.ts';
export { ruleApplies, type RuleChooser } from './rules/activate.ts';
export { rulesPlugin } from './rules/built-in/rules-plugin.ts';
export type * from './rules/rule.ts';
export { IndexSet } from './routes/index-set.ts';
export type { Route, Routes } from './routes/route.ts';
export { eachRoute, loadRoutes, type PackedRoutes, packRoutes } from './solution/packed-routes.ts';
export type { Allotment, Territory } from './solution/territory.ts';
export type { Solution } from './solution/solution.ts';
export { type CompiledProblem, compileProblem, createContext } from './workspace.ts';
export { enableSelfCheck } from './moves/self-check.ts';
export type { Limits } from './solution/limits.ts';
export { isGeographic, Measures } from './problem/measures.ts';
export { locationFaults, locationWarnings } from './geometry/location-warnings.ts';
export { metricOf } from './geometry/metric.ts';
export { type Replanning, resume, type Resumption } from './replan/resume.ts';
export { groupBy } from './problem/lists.ts';
export { listOf } from './replan/notes.ts';
export { type PlainModel, plainModel } from './check/plain-model.ts';
export type { Fault } from './check/read-tours.ts';
export { brokenTies } from './check/tie-faults.ts';
export type * from './files.ts';
export type { Helper, Requests, Work } from './instance/requests.ts';
export type { Schedule, Span } from './instance/schedule.ts';
export type { Step, RouteTiming, TracedStep } from './instance/steps.ts';
export type { Summary } from './instance/summary.ts';
export type { Vehicle } from './instance/vehicle.ts';
export type { Quotes } from './moves/quotes.ts';
export { stepsOf } from './plan/route-steps.ts';
export { hullOf, windowsOf } from './problem/hours.ts';
export { ruleFor } from './rules/levels.ts';
export type { HelperSpec, ModelBuilder } from './rules/model.ts';
export { changesSince } from './replan/changes.ts';
export { unreadAttributes } from './problem/unread-attributes.ts';
