// The `polydepot` entry. Whatever is exported here has to keep working, so add deliberately.
export { InputError, PluginError } from '@polydepot/core';
export { check } from './check.ts';
export { solve } from './solve.ts';

// For callers.
export type { Issue, OperatorStatistics, ProgressEvent, StopReason } from '@polydepot/core';
export type {
  Attributes,
  Depot,
  Fault,
  Matrix,
  Metric,
  Plan,
  PlannedRoute,
  Problem,
  Run,
  Stop,
  Unassigned,
  Units,
  VehicleType,
  Verification,
  Visit,
} from '@polydepot/mdvrp';
export type { Config, Entry, ListEdit, PresetName } from './config/config.ts';
export type { CheckOptions, SolveOptions } from './options.ts';

// For the authors of plugins.
export type {
  Acceptance,
  Construction,
  Control,
  Descent,
  EndEvent,
  Helm,
  IterationEvent,
  OptionSpec,
  Outcome,
  Perturbation,
  Random,
  Selection,
  Standing,
  StopCriterion,
  Verdict,
} from '@polydepot/core';
export type {
  AccessRule,
  AttributeSpec,
  Evaluator,
  Inserter,
  Instance,
  Move,
  Plugin,
  Route,
  RouteNeighbourhood,
  RouteRule,
  RoutingContext,
  Rule,
  RuleDefinition,
  SharedRule,
  Solution,
  Summary,
  SummaryRule,
  TotalRule,
  Vehicle,
  Vicinity,
} from '@polydepot/mdvrp';
