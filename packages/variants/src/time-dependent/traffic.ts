/**
 * Speeds that change by the hour, after Ichoua, Gendreau and Potvin (2003). A vehicle changes its
 * speed in mid-leg, so leaving later never means arriving earlier.
 */
export class Traffic {
  /** By period: the usual travel time that is covered from the start of the cycle to its own. */
  private readonly covered = [0];

  /** Each of the `speeds` holds for one `period`, and then they repeat. */
  constructor(
    private readonly speeds: readonly number[],
    private readonly period: number,
  ) {
    for (const speed of speeds)
      this.covered.push(this.covered[this.covered.length - 1] + speed * period);
  }

  /** How long a leg of this usual length takes, if it begins at `time`. */
  timeFor(usual: number, time: number): number {
    if (usual === 0) return 0;
    const { speeds, period, covered } = this;
    const { length } = speeds;
    const cycles = Math.floor(time / (length * period));
    const within = time - cycles * length * period;
    let at = Math.min(length - 1, Math.floor(within / period));
    const reached = covered[at] + (within - at * period) * speeds[at] + usual;
    const further = Math.floor(reached / covered[length]);
    const rest = reached - further * covered[length];
    while (at > 0 && covered[at] > rest) at--;
    while (at < length - 1 && covered[at + 1] <= rest) at++;
    const end = (further * length + at) * period + (rest - covered[at]) / speeds[at];
    return Math.max(0, end - within);
  }
}
