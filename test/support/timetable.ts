// The cheapest times for given routes, as a linear programme. It shares no code or method with the clock.
import type { Problem, VehicleType } from 'polydepot';

/** A route before it is timed. Its last visit is its end. */
export interface Layout {
  vehicle: VehicleType;
  release: number;
  breakAfter: number;
  visits: { stop?; travel: number; windows: number[][]; work: number; release: number }[];
}

/** Each unit by which `to` comes sooner than `gap` after `from` costs `price`. Event 0 is the time 0. */
type Arc = [from: number, to: number, gap: number, price?: number];

/** By duality, the least cost is the most that a circulation can earn, with the prices as capacities. */
function leastCost(arcs: Arc[], events: number) {
  const edges = arcs
    .filter(([, , gap]) => gap > -Infinity)
    .flatMap(([from, to, gap, price = Infinity]) => [
      { from, to, gap, room: price },
      { from: to, to: from, gap: -gap, room: 0 },
    ]);
  for (let earned = 0; ;) {
    const [height, via] = [Array(events).fill(0), Array(events).fill(-1)];
    let raised = 0;
    for (let round = 0; round <= events && raised >= 0; round++) {
      raised = -1;
      edges.forEach(({ from, to, gap, room }, at) => {
        if (room > 0 && height[from] + gap > height[to] + 1e-7)
          [height[to], via[to], raised] = [height[from] + gap, at, to];
      });
    }
    if (raised < 0) return earned;
    for (let back = 0; back < events; back++) raised = edges[via[raised]].from;
    const cycle = [via[raised]];
    while (edges[cycle.at(-1)].from !== raised) cycle.push(via[edges[cycle.at(-1)].from]);
    const flow = Math.min(...cycle.map((at) => edges[at].room));
    if (flow === Infinity) return Infinity;
    for (const at of cycle) {
      edges[at].room -= flow;
      edges[at ^ 1].room += flow;
      earned += flow * edges[at].gap;
    }
  }
}

const within = (event: number, [opens, closes]: readonly number[]): Arc[] => [
  [0, event, opens],
  [event, 0, -closes],
];

class Programme {
  events = 1;
  arcs: Arc[] = [];
  /** Of each of these, one set of arcs must hold. */
  choices: Arc[][][] = [];
  starts = new Map<string, { event: number; work: number }>();

  addRoute({ vehicle, visits, release, breakAfter }: Layout) {
    const { shift = [0, Infinity], maxDuration = Infinity, durationCost = 0, overtime } = vehicle;
    const departure = this.events++;
    const legs = [];
    let free = departure;
    for (const { stop, travel, windows, work, release } of visits) {
      const [start, done] = [this.events++, this.events++];
      legs.push({ from: free, to: start, travel });
      this.arcs.push([free, start, travel], [start, done, work], [0, done, release]);
      free = done;
      if (!stop) continue;
      this.starts.set(stop.id, { event: start, work });
      const [opens, due] = windows.at(-1);
      const { lateCost, maxLate = Infinity } = stop;
      const spans = lateCost === undefined ? windows : windows.with(-1, [opens, due + maxLate]);
      if (lateCost) this.arcs.push([start, 0, -due, lateCost]);
      this.arcs.push(...within(start, [spans[0][0], spans.at(-1)[1]]));
      if (spans.length > 1) this.choices.push(spans.map((span) => within(start, span)));
    }
    this.arcs.push(
      ...within(departure, [Math.max(release, shift[0]), vehicle.leave ? shift[0] : Infinity]),
      [free, 0, -shift[1]],
      [free, departure, -maxDuration],
      [free, departure, 0, durationCost],
      [free, departure, -(overtime?.after ?? 0), overtime?.cost ?? 0],
    );
    if (vehicle.breaks?.length) this.addBreaks(vehicle.breaks, legs, departure, free, breakAfter);
  }

  /** Each break is on a leg, or falls due before the departure or after the finish. */
  private addBreaks(breaks, legs, departure: number, finish: number, breakAfter: number) {
    let ways = [{ arcs: [] as Arc[], leg: -1, free: 0, after: 0, paused: 0 }];
    for (const { window, windows = [window], duration, always } of breaks) {
      const event = this.events++;
      const due = windows.at(-1)[1];
      const dodges: Arc[] = [
        [0, departure, due],
        [finish, 0, -due],
      ];
      ways = ways.flatMap((way) => [
        ...(always ? [] : dodges.map((arc) => ({ ...way, arcs: [...way.arcs, arc] }))),
        ...legs.flatMap(({ from, to, travel }, leg) => {
          if (leg < way.leg) return [];
          const paused = duration + (leg === way.leg ? way.paused : 0);
          const arcs = [
            ...way.arcs,
            leg === way.leg ? [way.free, event, way.after] : [from, event, 0],
            [event, to, duration],
            [from, to, travel + paused],
          ];
          const taken = { leg, free: event, after: duration, paused };
          return windows.map((span) => ({ ...taken, arcs: [...arcs, ...within(event, span)] }));
        }),
      ]);
    }
    const unbroken: Arc = [finish, departure, -breakAfter];
    this.choices.push(ways.map(({ arcs, leg }) => (leg < 0 ? [...arcs, unbroken] : arcs)));
  }

  solve(arcs = this.arcs, depth = 0, best = Infinity): number {
    const cost = leastCost(arcs, this.events);
    if (cost >= best - 1e-9 || depth === this.choices.length) return Math.min(cost, best);
    for (const more of this.choices[depth])
      if (best > cost + 1e-9) best = this.solve([...arcs, ...more], depth + 1, best);
    return best;
  }
}

/** What durations and lateness cost at the least; `Infinity` if no times keep the rules. */
export function cheapestTimes({ shipments = [], links = [] }: Problem, layouts: Layout[]) {
  const programme = new Programme();
  const { arcs, starts } = programme;
  for (const layout of layouts) programme.addRoute(layout);
  for (const { pickup, delivery, maxRide = Infinity } of shipments) {
    const [from, to] = [starts.get(pickup), starts.get(delivery)];
    if (from && to) arcs.push([to.event, from.event, -from.work - maxRide]);
  }
  for (const { first, second, lag } of links) {
    const [from, to] = [starts.get(first)?.event, starts.get(second)?.event];
    if (from && to)
      arcs.push([from, to, lag?.[0] ?? -Infinity], [to, from, -(lag?.[1] ?? Infinity)]);
  }
  return programme.solve();
}
