import { breachesOf } from '../check/audit.ts';
import type { PlainModel } from '../check/check-plan.ts';
import { refuses } from '../pricing/admission.ts';
import type { Vehicle } from '../problem/instance.ts';
import { ask } from '../rules/activate.ts';
import type { Unassigned } from './plan.ts';

export type Reason = Omit<Unassigned, 'id'>;

/** The vehicles that no rule bars from a stop, or else the rule that bars the last of them. */
export function admitted(
  { instance, rules }: PlainModel,
  stop: number,
  candidates: readonly Vehicle[],
): readonly Vehicle[] | Reason {
  let vehicles = candidates;
  for (const active of rules) {
    const able = vehicles.filter((vehicle) => !refuses(instance, active, stop, vehicle));
    if (able.length === 0) {
      const explanation = ask(active, () => active.rule.explain?.(stop, vehicles));
      const message = explanation ?? `The rule "${active.name}" lets no vehicle serve it.`;
      return { reason: active.name, message, servable: false };
    }
    // One list then serves all the stops that nothing bars.
    if (able.length < vehicles.length) vehicles = able;
  }
  return vehicles;
}

/** The vehicles that could serve a stop on a route of its own, or else why none can. */
export function ableAlone(
  { instance, rules }: PlainModel,
  stop: number,
  vehicles: readonly Vehicle[],
): readonly Vehicle[] | Reason {
  const breaches = vehicles.map((vehicle) =>
    breachesOf(instance, rules, { vehicle, stops: [stop] }).at(0),
  );
  const able = vehicles.filter((_, index) => !breaches[index]);
  const [breach] = breaches;
  if (able.length > 0 || !breach) return able;
  const message = `It fits in no route, and a route of its own fails too: ${breach.describe()}.`;
  return { reason: breach.active.name, message, servable: false };
}
