import { breachesOf, type Finding } from '../check/audit.ts';
import type { PlainModel } from '../check/plain-model.ts';
import type { Instance } from '../../model/instance/instance.ts';
import type { Vehicle } from '../../model/problem/vehicle.ts';
import { ask } from '../../model/rules/ask.ts';
import { ruleFor } from '../../model/rules/levels.ts';
import { refuses } from '../../model/rules/refusal.ts';
import type { ActiveRule } from '../../model/rules/rule.ts';
import type { Unassigned } from '../plan/plan.ts';

export type Reason = Omit<Unassigned, 'id'>;

/** How many helpers are tried beside a stop on a route of its own. */
const HELPERS_TRIED = 4;

/** The stop, or the pair that it is part of. */
export function callsFor({ requests }: Instance, stop: number): readonly number[] {
  return requests.isPaired(stop) ? requests.bundleOf(stop) : [stop];
}

function explain(active: ActiveRule, stop: number, vehicles: readonly Vehicle[]): string {
  const [first] = vehicles;
  const alike = vehicles.filter(({ view }) => view === first.view);
  const explanation = ask(active, () => ruleFor(active, first).explain?.(stop, alike));
  return explanation ?? `The rule "${active.name}" lets no vehicle serve it.`;
}

/** The vehicles that no rule bars from a stop and its partner, or else the rule that bars the last of them. */
export function admitted(
  { instance, rules }: PlainModel,
  stop: number,
  candidates: readonly Vehicle[],
): readonly Vehicle[] | Reason {
  let vehicles = candidates;
  for (const active of rules) {
    for (const call of callsFor(instance, stop)) {
      const able = vehicles.filter((vehicle) => !refuses(instance, active, call, vehicle));
      if (able.length === 0) {
        const partner =
          call === stop ? '' : `It goes with "${instance.idOf(call)}", which cannot be served. `;
        const message = partner + explain(active, call, vehicles);
        return { reason: active.name, message, servable: false };
      }
      // One list then serves all the stops that nothing bars.
      if (able.length < vehicles.length) vehicles = able;
    }
  }
  return vehicles;
}

/** The limits that a route with only this stop and its partner breaks, unless a helper near it mends them. */
export function breachesAlone(model: PlainModel, stop: number, vehicle: Vehicle): Finding[] {
  const { instance, rules } = model;
  const calls = callsFor(instance, stop);
  const breaches = breachesOf(instance, rules, { vehicle, stops: calls });
  if (breaches.length === 0) return breaches;
  const routes = instance.requests
    .helpersNear(stop, instance.legs)
    .slice(0, HELPERS_TRIED)
    .flatMap(({ first }) => [
      [first, ...calls],
      [...calls, first],
      [first, ...calls, first],
    ]);
  return routes.some((stops) => breachesOf(instance, rules, { vehicle, stops }).length === 0)
    ? []
    : breaches;
}

/** The vehicles that could serve a stop on a route of its own, or else why none can. */
export function ableAlone(
  model: PlainModel,
  stop: number,
  vehicles: readonly Vehicle[],
): readonly Vehicle[] | Reason {
  const breaches = vehicles.map((vehicle) => breachesAlone(model, stop, vehicle).at(0));
  const able = vehicles.filter((_, index) => !breaches[index]);
  const [breach] = breaches;
  if (able.length > 0 || !breach) return able;
  const message = `It fits in no route, and a route of its own fails too: ${breach.describe()}.`;
  return { reason: breach.active.name, message, servable: false };
}
