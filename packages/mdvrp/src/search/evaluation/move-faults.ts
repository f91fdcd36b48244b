import type { Solution } from '../solution/solution.ts';
import type { Move } from '../routes/move.ts';

function targetOf(move: Move, slot: number): number {
  for (let target = 0; target < move.targetCount; target++) {
    if (move.routeAt(target).index === slot) return target;
  }
  return -1;
}

/** Throws if one of the first `count` slices holds a stop between two positions of a route, or the pool's stop. */
function requireApart(move: Move, count: number, slot: number, from: number, to: number): void {
  for (let slice = 0; slice < count; slice++) {
    if (move.slotOf(slice) !== slot || move.toOf(slice) < from || move.fromOf(slice) > to) continue;
    const shared = Math.max(from, move.fromOf(slice));
    throw new Error(`its move has stop ${move.sourceOf(slice)?.nodes[shared] ?? shared} twice.`);
  }
}

function fromElsewhere(stop: number): Error {
  return new Error(`its move takes stop ${stop} from a route that it does not rebuild.`);
}

/** Makes sure that a move loses and repeats no stop, in time that does not grow with its routes. */
export function requireSound(move: Move, solution: Solution): void {
  let lost = -move.dropCount;
  for (let target = 0; target < move.targetCount; target++) {
    const { index, length } = move.routeAt(target);
    if (targetOf(move, index) !== target) throw new Error('its move rebuilds a route twice.');
    lost += length;
  }
  for (let slice = 0; slice < move.sliceCount; slice++) {
    const source = move.sourceOf(slice);
    const from = move.fromOf(slice);
    if (source === null) {
      if (solution.slots[from] !== -1)
        throw new Error(`its move serves ${from}, which is not an unassigned stop.`);
    } else {
      if (targetOf(move, source.index) < 0) throw fromElsewhere(move.firstOf(slice));
      if (move.toOf(slice) > source.length)
        throw new Error('its move was described before one of its routes changed.');
      lost -= move.lengthOf(slice);
    }
    requireApart(move, slice, move.slotOf(slice), from, move.toOf(slice));
  }
  for (let index = 0; index < move.dropCount; index++) {
    const stop = move.drops[index];
    const at = solution.positions[stop];
    if (targetOf(move, solution.slots[stop]) < 0) throw fromElsewhere(stop);
    if (move.drops.indexOf(stop) < index) throw new Error(`its move has stop ${stop} twice.`);
    requireApart(move, move.sliceCount, solution.slots[stop], at, at);
  }
  if (lost !== 0)
    throw new Error(`its move loses ${lost} stops. Put each in a slice, or drop() it.`);
}
