import type { Standing } from './plugins/events.ts';

const MOST_POINTS = 200;

/** The best solution over a run, thinned so that a long run keeps no more than a short one. */
export class Convergence {
  private kept: Standing[] = [];
  private last: Standing | undefined = undefined;
  private stride = 1;
  private seen = 0;

  /** A listener for the `best` event. */
  readonly add = (standing: Standing): void => {
    this.last = standing;
    if (this.seen++ % this.stride !== 0) return;
    if (this.kept.push(standing) < MOST_POINTS) return;
    this.kept = this.kept.filter((_, index) => index % 2 === 0);
    this.stride *= 2;
  };

  /** In order, with the first and the last always among them. */
  points(): Standing[] {
    const { kept, last } = this;
    return last && last !== kept.at(-1) ? [...kept, last] : [...kept];
  }
}
