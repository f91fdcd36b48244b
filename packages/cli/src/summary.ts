import { count } from '@polydepot/core';
import { describeEstimate } from '@polydepot/formats';
import {
  Measures,
  type Plan,
  type PlannedRoute,
  type Problem,
  routeLabel,
  type Run,
} from '@polydepot/mdvrp';
import { decimal, firstFew } from './wording.ts';

const VISITS_SHOWN = 6;

const ENDINGS: Readonly<Record<Run['stopped'], string>> = {
  time: 'stopped by the time limit',
  iterations: 'stopped by the iteration limit',
  criterion: 'stopped by its criterion',
  aborted: 'interrupted',
};

function describeRoute(route: PlannedRoute, measures: Measures): string {
  const { depot, stops, distance, departure, finish } = route;
  const ids = stops.slice(0, VISITS_SHOWN).map(({ id }) => id);
  if (stops.length > VISITS_SHOWN) ids.push(`and ${stops.length - VISITS_SHOWN} more`);
  const { distanceUnit, timeUnit } = measures;
  const length = distanceUnit
    ? `${decimal(distance)} ${distanceUnit}`
    : `distance ${decimal(distance)}`;
  const leaves = measures.clock(measures.leaving(departure));
  const hours = timeUnit ? `, ${leaves} to ${measures.clock(finish)}` : '';
  return `${routeLabel(route)} from ${depot}, ${length}${hours}: ${ids.join(', ')}`;
}

function describeCost({ cost, costs }: Plan): string {
  const parts = Object.entries(costs).map(([part, amount]) => `${part} ${decimal(amount)}`);
  return `cost ${decimal(cost)}${parts.length > 1 ? ` (${parts.join(', ')})` : ''}`;
}

function describeRun({ iterations, seconds, threads, seed, stopped }: Run): string {
  const where = threads === 1 ? '' : ` on each of ${threads} threads`;
  return `${count(iterations, 'iteration')}${where} in ${seconds.toFixed(1)} s with seed ${seed}; ${ENDINGS[stopped]}.`;
}

/** A few lines, whatever the plan's size. */
export function summarise(plan: Plan, problem: Problem): string[] {
  const measures = new Measures(problem);
  const estimate = describeEstimate(problem);
  const { status, routes, unassigned } = plan;
  const served = routes.reduce((total, { stops }) => total + stops.length, 0);
  const verdict = status === 'complete' ? 'Complete' : 'Partial';
  // Required stops come first, so that the cap hides them last.
  const leftOut = unassigned.toSorted(
    (one, other) =>
      Number(one.reason === 'not-worthwhile') - Number(other.reason === 'not-worthwhile'),
  );
  return [
    `${verdict} plan: ${count(served, 'stop')} on ${count(routes.length, 'route')}, ${describeCost(plan)}.`,
    ...firstFew(routes, (route) => describeRoute(route, measures)),
    ...(leftOut.length > 0 ? [`${count(leftOut.length, 'stop')} unassigned:`] : []),
    ...firstFew(leftOut, ({ id, reason, message }) => `${id} (${reason}): ${message}`),
    ...(estimate ? [estimate] : []),
    describeRun(plan.run),
  ];
}
