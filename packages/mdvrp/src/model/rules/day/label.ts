/** Times closer than this are the same to a label. */
const HAIR = 1e-9;

/**
 * One choice of windows and breaks for the first part of a route. A vehicle that leaves at `t`, up
 * to `latest`, is then done at the later of `t + work` and `ready`.
 */
export class Label {
  // Fields that start as fractions keep one hidden class in V8.
  work = 0.5;
  ready = 0.5;
  latest = 0.5;
  /** Time that was turned back. */
  lateness = 0.5;
  /** The route must be over by this, since it has passed over a break. */
  deadline = 0.5;
  /** The first break that is neither taken nor passed over. */
  next = 0;
  /** For writing out the choices: the label before, and the window and any break that this one adds. */
  parent: Label | null = null;
  opens = 0.5;
  rest = -1;

  get duration(): number {
    const waited = this.ready - this.latest;
    return (waited > this.work ? waited : this.work) + this.lateness;
  }

  /** The earliest of those that make it shortest. */
  get departure(): number {
    return Math.min(this.latest, this.ready - this.work);
  }

  follow(parent: Label): this {
    this.work = parent.work;
    this.ready = parent.ready;
    this.latest = parent.latest;
    this.lateness = parent.lateness;
    this.deadline = parent.deadline;
    this.next = parent.next;
    this.parent = parent;
    this.opens = NaN;
    this.rest = -1;
    return this;
  }

  spend(time: number): void {
    this.work += time;
    this.ready += time;
  }

  /** Something starts within this window. */
  meet(opens: number, closes: number): void {
    if (this.ready < opens) this.ready = opens;
    if (this.ready > closes) {
      this.lateness += this.ready - closes;
      this.work -= this.ready - closes;
      this.ready = closes;
    }
    if (closes - this.work < this.latest) this.latest = closes - this.work;
  }

  /** Nothing opens after `horizon`, so a departure that arrives later than that saves no waiting. */
  dominates(other: Label, horizon: number): boolean {
    if (this.next !== other.next || this.deadline < other.deadline) return false;
    if (this.ready > other.ready + HAIR || this.work > other.work + HAIR) return false;
    const done = this.latest + this.work;
    return this.latest >= other.latest || (done >= this.ready && done >= horizon);
  }
}
