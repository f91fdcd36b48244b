import { element, svg } from '../kit/dom.ts';
import type { Model } from './model.ts';

export type Span = readonly [from: number, to: number];

const MOST_TICKS = 12;
const CLOCK_MINUTES = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440];
/** Each kind of span differs in height or in being hollow, as well as in colour. */
const HEIGHTS = {
  window: 18,
  driving: 2,
  waiting: 8,
  service: 12,
  depot: 18,
  pause: 14,
  past: 30,
  now: 30,
};

export type Spans = Partial<Record<keyof typeof HEIGHTS, readonly Span[]>>;

function stepFor(length: number, minute: number | undefined): number {
  const least = length / MOST_TICKS;
  const clock = minute ? CLOCK_MINUTES.map((minutes) => minutes * minute) : [];
  const day = clock.at(-1) ?? 1;
  const power = day * 10 ** Math.floor(Math.log10(least / day));
  return [...clock, power, 2 * power, 5 * power].find((step) => step >= least) ?? 10 * power;
}

/** The stretch of time that the routes take, from one round time to another. */
export class TimeAxis {
  readonly from: number;
  readonly to: number;
  readonly steps: number;

  constructor(private readonly model: Model) {
    const { routes, words } = model;
    const { now } = model.report.run;
    const first = routes.reduce(
      (least, { departure }) => Math.min(least, departure),
      now ?? Infinity,
    );
    const last = routes.reduce((most, { finish }) => Math.max(most, finish), now ?? 0);
    const step = stepFor(last - first || 1, words.measures.minute);
    this.from = step * Math.floor(first / step);
    this.steps = Math.max(1, Math.ceil((last - this.from) / step));
    this.to = this.from + step * this.steps;
  }

  labels(): HTMLElement {
    const { from, to, steps, model } = this;
    const ticks = Array.from({ length: steps + 1 }, (_, step) => {
      const tick = element('span', {}, model.words.mark(from + ((to - from) * step) / steps));
      tick.style.left = `${(100 * step) / steps}%`;
      return tick;
    });
    const { now } = model.report.run;
    if (now === undefined) return element('span', { class: 'ticks' }, ticks);
    const present = element('strong', { class: 'present' }, `Now ${model.words.mark(now)}`);
    const share = `${(100 * (now - from)) / (to - from)}%`;
    Object.assign(present.style, { left: share, translate: `-${share}` });
    return element('span', { class: 'ticks' }, ticks, present);
  }

  track(spans: Spans): SVGElement {
    const { now } = this.model.report.run;
    const present: Spans = now === undefined ? {} : { past: [[this.from, now]], now: [[now, now]] };
    return track({ ...spans, ...present }, [this.from, this.to]);
  }
}

export function track(spans: Spans, [from, to]: Span): SVGElement {
  // A window that goes on past the axis shows no edge there.
  const x = (time: number): string =>
    Math.min(1100, Math.max(-100, (1000 * (time - from)) / (to - from))).toFixed(1);
  const paths = Object.entries(HEIGHTS).map(([kind, height]) => {
    const boxes = (spans[kind as keyof Spans] ?? []).map(
      ([start, end]) => `M${x(start)} ${11 - height / 2}H${x(end)}v${height}H${x(start)}z`,
    );
    return boxes.length > 0 && svg('path', { class: kind, d: boxes.join('') });
  });
  const frame = { viewBox: '0 0 1000 22', preserveAspectRatio: 'none', 'aria-hidden': 'true' };
  return svg('svg', { class: 'track', ...frame }, paths);
}
