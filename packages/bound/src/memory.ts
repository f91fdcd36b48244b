import { nearest } from './nearest.ts';
import type { Relaxation } from './relaxation.ts';

const NG_SIZE = 8;
export const MASKS = 1 << NG_SIZE;

/**
 * The ng-sets of Baldacci, Mingozzi and Roberti (2011). A route remembers a stop while it stays among
 * stops that have it as a neighbour, and may not return to one that it remembers. A memory is a mask
 * over the neighbours of the current stop, of which the first is that stop itself.
 */
export class Memory {
  private readonly neighbours: Int32Array;
  /** At `stop * stopCount + other`: the other's bit at that stop, or 0. */
  private readonly bits: Uint16Array;
  private readonly stopCount: number;
  /** At `from * stopCount + to`: 1 if their sets share a stop. On any other leg a route forgets all. */
  readonly overlaps: Uint8Array;

  constructor({ stopCount, size, fleets }: Relaxation) {
    this.stopCount = stopCount;
    this.neighbours = new Int32Array(stopCount * NG_SIZE);
    this.bits = new Uint16Array(stopCount * stopCount);
    const distance = fleets.at(0)?.roads.distance;
    for (let stop = 0; distance && stop < stopCount; stop++) {
      const apart = (other: number): number =>
        other === stop
          ? -1
          : Math.min(distance[stop * size + other], distance[other * size + stop]);
      nearest(NG_SIZE, stopCount, apart).forEach((other, at) => {
        this.neighbours[stop * NG_SIZE + at] = other;
        this.bits[stop * stopCount + other] = 1 << at;
      });
    }
    this.overlaps = new Uint8Array(stopCount * stopCount);
    const holders = Array.from({ length: stopCount }, (): number[] => []);
    this.neighbours.forEach((other, at) => holders[other].push(Math.floor(at / NG_SIZE)));
    for (const stops of holders)
      for (const from of stops) for (const to of stops) this.overlaps[from * stopCount + to] = 1;
  }

  forbids(mask: number, from: number, to: number): boolean {
    return (mask & this.bits[from * this.stopCount + to]) !== 0;
  }

  after(mask: number, from: number, to: number): number {
    let kept = 1;
    for (let rest = mask; rest !== 0; rest &= rest - 1) {
      const stop = this.neighbours[from * NG_SIZE + 31 - Math.clz32(rest & -rest)];
      kept |= this.bits[to * this.stopCount + stop];
    }
    return kept;
  }
}
