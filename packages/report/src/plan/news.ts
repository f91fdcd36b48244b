import { labelPresenter, type ProblemFile } from '@polydepot/formats';
import {
  driverOf,
  parseRouteLabel,
  type Plan,
  type RouteChange,
  routeLabel,
} from '@polydepot/mdvrp';

/** What a re-plan says of a vehicle that is late or out of service, or whose route has changed. */
export interface News {
  /** Its route's label. It may have no route any more. */
  readonly label: string;
  readonly driver?: string;
  readonly isOut: boolean;
  readonly delay?: number;
  /** When it is back at its depot, if it has left and has nothing more to do. */
  readonly back?: number;
  /** What it carries now, if it has left, and the orders among that which it will not deliver. */
  readonly load?: readonly number[];
  readonly stuck: readonly string[];
  readonly change?: RouteChange;
}

/** The gravest first. */
export function newsOf({ record = [], run }: Plan, file: ProblemFile): News[] {
  const present = labelPresenter(file);
  const drivers = new Map(file.problem.vehicles.map((type) => [type.id, driverOf(type)]));
  const ids = [...drivers.keys()];
  const records = new Map(record.map((each) => [routeLabel(each), each]));
  const changes = new Map(run.changes?.map((change) => [change.route, change]));
  // A bare id stands for a type's unused vehicles.
  const single = new Set(
    file.problem.vehicles.filter(({ count = 1 }) => count === 1).map(({ id }) => id),
  );
  const out = new Set(
    run.outOfService?.map((vehicle) =>
      single.has(vehicle) ? routeLabel({ vehicle, number: 1 }) : vehicle,
    ),
  );
  const labels = new Set([
    ...out,
    ...record.filter(({ delay }) => delay).map(routeLabel),
    ...record.filter(({ stuck }) => stuck.length > 0).map(routeLabel),
    ...changes.keys(),
  ]);
  return [...labels].map((label) => {
    const { delay, back, load, stuck = [] } = records.get(label) ?? {};
    return {
      label: present(label),
      driver: drivers.get(parseRouteLabel(label, ids).vehicle),
      isOut: out.has(label) && back === undefined,
      ...{ delay, back, load, stuck },
      change: changes.get(label),
    };
  });
}
