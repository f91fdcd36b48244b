import {
  type Load,
  type Place,
  placesOf,
  type PlannedRoute,
  routeLabel,
  type Stop,
  type VehicleType,
} from '@polydepot/mdvrp';
import type { Tour } from '../map/scene.ts';
import type { Report } from '../plan/report.ts';
import { Wording } from './wording.ts';

export interface ShownRoute extends PlannedRoute {
  readonly label: string;
  readonly type: VehicleType;
  /** Its depot's place in the problem, which gives it a colour and a shape. */
  readonly home: number;
}

export function amountOf(load: Load | undefined, dimension: number): number | undefined {
  return typeof load === 'number' ? load : load?.[dimension];
}

/** A report, with what its sections all need looked up once. */
export class Model {
  readonly words: Wording;
  readonly routes: readonly ShownRoute[];
  /** The load dimensions in which any stop has a demand. */
  readonly dimensions: readonly number[];
  /** Whether time is more than another word for distance. */
  readonly timed: boolean;
  private readonly places: ReadonlyMap<string, Place>;

  constructor(readonly report: Report) {
    const { problem, plan, types } = report;
    const { depots, stops, vehicles } = problem;
    const homes = new Map(depots.map(({ id }, index) => [id, index]));
    const whole = plan.routes.every(({ distance, duration }) =>
      [distance, duration].every(Number.isInteger),
    );
    this.words = new Wording(problem, whole);
    this.places = new Map(placesOf(problem).map((place) => [place.id, place]));
    this.routes = plan.routes.map((route, index) => ({
      ...route,
      label: routeLabel(route),
      type: vehicles[types[index]],
      home: homes.get(route.depot)!,
    }));
    const demand = stops.find((stop) => stop.demand !== undefined)?.demand ?? [];
    this.dimensions = [demand].flat().map((_, dimension) => dimension);
    this.timed =
      this.words.measures.timeUnit !== undefined ||
      stops.some(({ window }) => window) ||
      vehicles.some(({ shift, maxDuration }) => shift ?? maxDuration !== undefined) ||
      plan.routes.some(({ duration, distance }) => Math.abs(duration - distance) > 1e-6 * distance);
  }

  /** A depot reads as a stop that asks for nothing. */
  place(id: string): Stop {
    return this.places.get(id)!;
  }

  loadHeading(title: string, dimension: number): string {
    return this.words.load(title, dimension, this.dimensions.length);
  }

  tours(): Tour[] {
    return this.routes.map((route) => ({ ...route, stops: route.stops.map(({ id }) => id) }));
  }
}
