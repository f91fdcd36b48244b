import type { Chain } from '../../model/clock/chain.ts';
import type { ChainEvent } from '../../model/clock/event.ts';
import { Scheduler } from '../../model/clock/scheduler.ts';
import type { Instance } from '../../model/instance/instance.ts';
import type { Tour } from './audit.ts';

/** The tours with the times that they have together, where links make one wait for another. */
export function timedTogether<Of extends Tour>(
  instance: Instance,
  tours: readonly Of[],
): readonly Of[] {
  if (!instance.requests.linksRoutes || tours.every(({ timed }) => timed)) return tours;
  const chains = tours.map(({ stops, vehicle }) =>
    instance.views[vehicle.view].clock.chain().load(stops, vehicle),
  );
  const events = new Map(
    chains.flatMap(({ calls }) => calls.map((call) => [call.node, call] as const)),
  );
  const finder = { eventOf: (stop: number): ChainEvent | null => events.get(stop) ?? null };
  const scheduler = new Scheduler();
  const done = new Set<Chain>();
  for (const chain of chains) {
    if (!done.has(chain)) scheduler.timeGroup(chain, finder);
    for (const each of scheduler.group) done.add(each);
  }
  return tours.map((tour, at) => ({ ...tour, timed: chains[at] }));
}
