import type { Plan, PlannedRoute, Run } from '@polydepot/mdvrp';
import { count, decimal, firstFew } from './wording.ts';

const VISITS_SHOWN = 6;

const ENDINGS: Readonly<Record<Run['stopped'], string>> = {
  time: 'stopped by the time limit',
  iterations: 'stopped by the iteration limit',
  criterion: 'stopped by its criterion',
  aborted: 'interrupted',
};

function describeRoute({ vehicle, number, depot, stops, distance }: PlannedRoute): string {
  const ids = stops.slice(0, VISITS_SHOWN).map(({ id }) => id);
  if (stops.length > VISITS_SHOWN) ids.push(`and ${stops.length - VISITS_SHOWN} more`);
  return `${vehicle} #${number} from ${depot}, distance ${decimal(distance)}: ${ids.join(', ')}`;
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
export function summarise(plan: Plan): string[] {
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
    ...firstFew(routes, describeRoute),
    ...(leftOut.length > 0 ? [`${count(leftOut.length, 'stop')} unassigned:`] : []),
    ...firstFew(leftOut, ({ id, reason, message }) => `${id} (${reason}): ${message}`),
    describeRun(plan.run),
  ];
}
