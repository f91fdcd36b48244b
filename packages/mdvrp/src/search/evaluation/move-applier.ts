import type { Legs } from '../../model/geometry/legs.ts';
import { Patch } from '../solution/patch.ts';
import type { Solution } from '../solution/solution.ts';
import { requireSound } from './move-faults.ts';
import type { Move } from '../routes/move.ts';

/** Writes any move into the solution. Of each route it handles only what lies between the kept ends. */
export class MoveApplier {
  private readonly patches: Patch[] = [];

  constructor(
    private readonly solution: Solution,
    private readonly legs: Legs,
  ) {}

  apply(move: Move): void {
    const { solution, patches } = this;
    requireSound(move, solution);
    // Slices refer to the routes as they stand, so all are read before any is written.
    for (let target = 0; target < move.targetCount; target++)
      this.draft(move, target, (patches[target] ??= new Patch()));
    for (let index = 0; index < move.dropCount; index++) solution.editor.release(move.drops[index]);
    for (let target = 0; target < move.targetCount; target++)
      solution.editor.patch(move.routeAt(target), patches[target]);
    solution.editor.retime();
  }

  private draft(move: Move, target: number, patch: Patch): void {
    const route = move.routeAt(target);
    let first = move.startOf(target);
    let end = move.endOf(target);
    const keepsPrefix =
      first < end && this.stays(move, first, route.index) && move.fromOf(first) === 1;
    const prefix = keepsPrefix ? move.lengthOf(first++) : 0;
    const keepsSuffix =
      first < end && this.stays(move, end - 1, route.index) && move.toOf(end - 1) === route.length;
    const suffix = keepsSuffix ? move.lengthOf(--end) : 0;
    patch.begin(prefix, suffix, move.countStops(target) - prefix - suffix);
    const { stops, legs } = patch;
    let previous = route.nodes[prefix];
    for (let slice = first, cell = 0; slice < end; slice++) {
      legs[cell] = this.legs.distance(previous, (stops[cell] = move.firstOf(slice)));
      cell++;
      const source = move.sourceOf(slice);
      const from = move.fromOf(slice);
      const to = move.toOf(slice);
      if (source !== null && !move.isReversed(slice)) {
        for (let position = from + 1; position <= to; position++, cell++) {
          stops[cell] = source.nodes[position];
          legs[cell] = source.legs[position - 1];
        }
      } else if (source !== null) {
        const { symmetric } = this.legs;
        for (let position = to - 1; position >= from; position--, cell++) {
          stops[cell] = source.nodes[position];
          legs[cell] = symmetric
            ? source.legs[position]
            : this.legs.distance(stops[cell - 1], stops[cell]);
        }
      }
      previous = stops[cell - 1];
    }
  }

  private stays(move: Move, slice: number, slot: number): boolean {
    return move.slotOf(slice) === slot && !move.isReversed(slice);
  }
}
