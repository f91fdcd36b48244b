import type { RouteTiming } from '../problem/steps.ts';
import { Label } from './label.ts';

/** Lateness up to this is rounding. */
export const LATE = 1e-7;

/** A route's best timetable in figures. `departure` counts from the origin. */
export class Timing implements RouteTiming {
  // Fields that start as fractions keep one hidden class in V8.
  duration = 0.5;
  lateness = 0.5;
  departure = 0.5;
  driving = 0.5;
  lateCost = 0;
  rideExcess = 0;
  linkExcess = 0;
  /** Whether a label was dropped for lack of room, here or earlier on the route. */
  isCapped = false;
}

/**
 * The labels at one point of a route: those that are least late, and that no other dominates. They are in
 * the order of their `next` break. At the route's end, the front also has the figures of the best.
 */
export class Front extends Timing {
  labels: Label[] = [];
  count = 0;

  clear(isCapped: boolean): void {
    this.count = 0;
    this.isCapped = isCapped;
  }

  /** A label to fill in. `keep` then decides whether it stays. */
  draft(): Label {
    if (this.count === this.labels.length) this.labels.push(new Label());
    return this.labels[this.count];
  }

  /** Keeps at most `most` labels for each next break. */
  keep(byDuration: boolean, most: number): void {
    const { labels } = this;
    let { count } = this;
    const drafted = count;
    const label = labels[drafted];
    if (count > 0 && label.lateness > labels[0].lateness + LATE) return;
    if (count > 0 && label.lateness < labels[0].lateness - LATE) count = 0;
    let alike = 0;
    for (let at = count - 1; at >= 0 && labels[at].next === label.next; at--) {
      const other = labels[at];
      if (other.dominates(label, byDuration)) {
        this.count = count;
        return;
      }
      if (label.dominates(other, byDuration) || (byDuration && label.absorb(other))) {
        labels[at] = labels[--count];
        labels[count] = other;
      } else alike++;
    }
    labels[drafted] = labels[count];
    labels[count] = label;
    this.count = count + 1;
    if (alike >= most) this.dropLongest(count - alike);
  }

  /** Takes the other front's labels, and leaves it these to reuse. */
  swap(other: Front): void {
    const { labels } = this;
    this.labels = other.labels;
    this.count = other.count;
    this.isCapped = other.isCapped;
    other.labels = labels;
  }

  /** The label that is ready first always stays: a valid timetable matters more than a short one. */
  private dropLongest(first: number): void {
    const { labels, count } = this;
    let soonest = first;
    for (let at = first; at < count; at++)
      if (labels[at].ready < labels[soonest].ready) soonest = at;
    let longest = soonest === first ? first + 1 : first;
    for (let at = first; at < count; at++)
      if (at !== soonest && labels[at].duration > labels[longest].duration) longest = at;
    const dropped = labels[longest];
    labels[longest] = labels[--this.count];
    labels[this.count] = dropped;
    this.isCapped = true;
  }
}
