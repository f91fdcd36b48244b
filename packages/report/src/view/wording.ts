import { Measures, type Problem } from '@polydepot/mdvrp';
import { formatNumber } from '../kit/numbers.ts';

/** Keeps a departure of 8:59.9999999 from being shown as 8:59. */
const HAIR = 1e-6;

/** A problem's numbers as a page shows them. */
export class Wording {
  readonly measures: Measures;

  constructor(problem: Problem) {
    this.measures = new Measures(problem);
  }

  readonly distance = (length: number): string =>
    [formatNumber(length, 1), this.measures.distanceUnit].filter(Boolean).join(' ');

  readonly clock = (time: number): string =>
    this.measures.timeUnit ? this.measures.clock(time) : formatNumber(time, 1);

  readonly duration = (time: number): string => {
    const { minute } = this.measures;
    if (!minute) return formatNumber(time, 1);
    const seconds = Math.round((60 * time) / minute);
    if (seconds > 0 && seconds < 60) return `${seconds} s`;
    const minutes = Math.round(time / minute);
    if (minutes < 60) return `${minutes} min`;
    const hours = `${formatNumber(Math.floor(minutes / 60))} h`;
    return minutes % 60 === 0 ? hours : `${hours} ${String(minutes % 60).padStart(2, '0')}`;
  };

  /** Rounded down, as in the CSV: a driver who leaves at a time that was rounded up could be late. */
  departure(time: number): string {
    const { minute } = this.measures;
    return this.clock(minute ? minute * Math.floor(time / minute + HAIR) : time);
  }

  window([opens, closes]: readonly [number, number]): string {
    // Files write a huge number for a window that never closes.
    if (closes >= 1e9) return opens > 0 ? `from ${this.clock(opens)}` : '';
    return `${this.clock(opens)}–${this.clock(closes)}`;
  }

  /** A column's heading for one of so many load dimensions. */
  load(title: string, dimension: number, dimensions: number): string {
    const name = this.measures.loadName(dimension);
    if (name) return `${title} (${name})`;
    return dimensions > 1 ? `${title} ${dimension + 1}` : title;
  }
}
