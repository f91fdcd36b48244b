// Drives generated days through random events, and holds each re-plan to a simulation that knows only the plans.
import { Random } from '@polydepot/core';
import { generateProblem, routeLabel } from '@polydepot/mdvrp';
import { check, solve } from 'polydepot';
import { readPlan, writePlan } from 'polydepot/formats';
import { expect, it } from 'vitest';
import { seeds } from '../support/problems.ts';

const FORMATS = ['json', 'csv', 'xlsx'] as const;

const routesOf = (plan) => new Map(plan.routes.map((route) => [routeLabel(route), route]));
const servedBy = (plan) => plan.routes.flatMap(({ stops }) => stops.map(({ id }) => id));

/** What each vehicle has really loaded, trip by trip. A trip's goods are fixed once it has begun. */
class Goods {
  private readonly trips = new Map<string, string[][]>();

  constructor(
    private readonly orders,
    private readonly shipments,
  ) {}

  advance(plan, now: number) {
    for (const [label, { steps }] of routesOf(plan)) {
      const known = this.trips.get(label) ?? [];
      const begun = this.planned(steps).filter(({ start }) => start < now);
      this.trips.set(label, [...known, ...begun.slice(known.length).map(({ ids }) => ids)]);
    }
  }

  /** A reload that was under way when its vehicle broke down is given up. */
  forgetUnmade(label: string, steps = []) {
    this.trips.get(label)?.splice(Math.max(1, this.planned(steps).length));
  }

  /** The deliveries that a vehicle has aboard at a time. */
  aboard(label: string, route, now: number): string[] {
    const begun = new Set(route.stops.filter(({ start }) => start < now).map(({ id }) => id));
    const ids = route.finish < now ? [] : (this.trips.get(label)?.at(-1) ?? []);
    return ids.filter((id) => !begun.has(id) && this.orders.get(id).demand > 0);
  }

  loadsAlong(label: string, steps): number[] {
    const trips = this.planned(steps).map(({ ids }, at) => this.trips.get(label)?.[at] ?? ids);
    let [own, parcels, trip] = [0, 0, -1];
    return steps.map(({ kind, id }) => {
      if (kind === 'start' || kind === 'reload')
        own = trips[++trip].reduce((sum, each) => sum + (this.orders.get(each).demand ?? 0), 0);
      if (kind !== 'stop') return own + parcels;
      const { demand = 0, pickup = 0 } = this.orders.get(id);
      if (demand > 0) expect(trips[trip], `${label} has the goods for ${id}`).toContain(id);
      own += pickup - demand;
      for (const each of this.shipments)
        parcels += each.amount * (Number(each.pickup === id) - Number(each.delivery === id));
      return own + parcels;
    });
  }

  private planned(steps) {
    const trips: { start: number; ids: string[] }[] = [];
    for (const { kind, id, start } of steps) {
      if (kind === 'start' || kind === 'reload') trips.push({ start, ids: [] });
      if (kind === 'stop') trips.at(-1)!.ids.push(id);
    }
    return trips;
  }
}

function drawEvent(random: Random, problem, plan, now: number, broken: Map<string, number>) {
  const pick = (list) => list[random.below(list.length)];
  const moving = [...routesOf(plan)].filter(
    ([label, route]) => route.departure + 1 < now && now + 1 < route.finish && !broken.has(label),
  );
  const [label, route] = moving.length > 0 ? pick(moving) : [];
  const kind = label ? pick(['none', 'delay', 'delay', 'breakdown', 'cancel', 'rush']) : 'rush';
  if (kind === 'delay') return { label, options: { late: { [label]: random.between(5, 150) } } };
  if (kind === 'breakdown') return { label, options: { outOfService: [label] } };
  if (kind === 'rush') {
    const order = {
      id: `rush-${now}`,
      x: pick(problem.stops).x,
      y: pick(problem.stops).y,
      demand: random.below(2) * 5,
      pickup: random.between(1, 50),
      service: 5,
    };
    return { problem: { ...problem, stops: [...problem.stops, order] } };
  }
  const isShipped = (id) =>
    problem.shipments.some(({ pickup, delivery }) => [pickup, delivery].includes(id));
  const open = route.stops.filter(({ id, start }) => start > now + 1 && !isShipped(id));
  if (kind === 'none' || open.length === 0) return { isQuiet: true };
  const { id } = pick(open);
  return { label, problem: { ...problem, stops: problem.stops.filter((stop) => stop.id !== id) } };
}

function expectPastKept(before, after, now: number, lastStep: (label: string) => number) {
  const facts = (steps) =>
    steps.map(({ kind, id, arrival, start, departure, load }) =>
      [kind, id, ...[arrival, start, departure, ...load].map((figure) => figure.toFixed(3))].join(
        ' ',
      ),
    );
  for (const [label, { steps }] of routesOf(before)) {
    const finished = steps
      .slice(0, lastStep(label))
      .filter(({ kind, departure }) => kind !== 'end' && departure < now);
    if (!finished.some(({ kind }) => kind === 'stop')) continue;
    expect(facts(routesOf(after).get(label).steps.slice(0, finished.length)), label).toEqual(
      facts(finished),
    );
  }
}

it.for(seeds(6))('a day in progress keeps its facts (%i)', async (seed) => {
  const random = new Random(seed);
  let problem = generateProblem({ stops: 26, depots: 2, seed, day: true });
  const orders = new Map(problem.stops.map((stop) => [stop.id, stop]));
  const goods = new Goods(orders, problem.shipments);
  const broken = new Map<string, number>();
  let plan = await solve(problem, { seed, iterations: 15 });
  for (let round = 0, now = 480; round < 5; round++) {
    now += random.between(20, 110) + 0.37;
    const format = FORMATS[(seed + round) % FORMATS.length];
    const fileOf = () => ({ problem, format: 'json' as const, notes: [], warnings: [] });
    const stored = await writePlan(plan, fileOf(), format);
    const event = drawEvent(random, problem, plan, now, broken);
    const { label, options = {} } = event;
    problem = event.problem ?? problem;
    for (const stop of problem.stops) orders.set(stop.id, stop);
    goods.advance(plan, now);
    const initial = await readPlan(stored, fileOf());
    const next = await solve(problem, {
      seed,
      iterations: 5,
      initial,
      now,
      ...options,
      onWarning() {},
    });
    const [before, after] = [routesOf(plan), routesOf(next)];
    if (options.outOfService) {
      broken.set(label, now);
      goods.forgetUnmade(label, after.get(label)?.steps);
    }
    expect((await check(problem, next)).faults).toEqual([]);
    const reread = await readPlan(await writePlan(next, fileOf(), format), fileOf());
    expect((await check(problem, reread)).faults).toEqual([]);

    // A vehicle that breaks down keeps what it did up to its last finished stop.
    const lastStep = (each: string) =>
      broken.has(each)
        ? before
            .get(each)
            .steps.findLastIndex(({ kind, departure }) => kind === 'stop' && departure < now) + 1
        : Infinity;
    expectPastKept(plan, next, now, lastStep);

    for (const [each, { vehicle, steps, stops }] of after) {
      const loads = goods.loadsAlong(each, steps);
      expect(
        steps.map(({ load }) => load[0]),
        `the loads of ${each}`,
      ).toEqual(loads);
      expect(Math.max(...loads)).toBeLessThanOrEqual(
        problem.vehicles.find(({ id }) => id === vehicle).capacity,
      );
      expect(stops.filter(({ departure }) => departure > (broken.get(each) ?? Infinity))).toEqual(
        [],
      );
    }

    if (event.isQuiet) expect(servedBy(next).length).toBeGreaterThanOrEqual(servedBy(plan).length);
    for (const [each, route] of before) {
      for (const id of broken.has(each) ? [] : goods.aboard(each, route, now)) {
        const left = next.unassigned.find((stop) => stop.id === id);
        if (each !== label && route.stops.some((stop) => stop.id === id))
          expect(after.get(each).stops.map((stop) => stop.id)).toContain(id);
        else if (left && left.reason !== 'alternative') expect(left.message).toContain(each);
      }
    }

    const ahead =
      options.late &&
      before.get(label).steps.find(({ kind, departure }) => kind !== 'break' && departure >= now);
    const reached =
      ahead?.kind === 'stop' &&
      ahead.arrival > now &&
      after.get(label)?.stops.find(({ id }) => id === ahead.id);
    if (reached)
      expect(reached.arrival).toBeGreaterThanOrEqual(ahead.arrival + options.late[label] - 1e-6);
    plan = next;
  }
});
