import { hash } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { decode } from '@googlemaps/polyline-codec';
import { inputError } from '@polydepot/core';
import type { Place } from '@polydepot/mdvrp';
import {
  type Grid,
  type Line,
  pointOf,
  type Router,
  type RoadTable,
  type Traveller,
} from '../router.ts';
import { actorFor, onAllCores } from './engine.ts';
import { KnownLegs, NO_ROUTE } from './known-legs.ts';
import { type Costing, type Snap, snap } from './snapping.ts';
import type { RoadMap } from './tiles.ts';

/** Valhalla's name for each profile. */
const COSTINGS = new Map([
  ['car', 'auto'],
  ['truck', 'truck'],
  ['bike', 'bicycle'],
  ['foot', 'pedestrian'],
]);
export const MAP_PROFILES = [...COSTINGS.keys()];
/** In metres and tonnes: the size of a truck that states none. */
const TRUCK = { height: 4, grossWeight: 18 };
/** The most searches in one call. Each call snaps all its places again, but a long one cannot be stopped. */
const BATCH = 125;

interface Options {
  readonly keepsLegs?: boolean;
  readonly signal?: AbortSignal;
  readonly onProgress?: (fraction: number) => void;
}

interface Block {
  readonly sources: readonly number[];
  readonly targets: readonly number[];
}

interface MatrixReply {
  readonly sources_to_targets: { distances: Grid; durations: Grid };
}

/** About equal parts, and at least one for each core. */
function batchesOf<Item>(items: readonly Item[]): Item[][] {
  const cores = availableParallelism();
  const size = Math.ceil(items.length / (cores * Math.ceil(items.length / BATCH / cores)));
  return Array.from({ length: Math.ceil(items.length / size) || 0 }, (_, at) =>
    items.slice(at * size, (at + 1) * size),
  );
}

class MapRouter implements Router {
  readonly name: string;

  constructor(
    private readonly map: RoadMap,
    private readonly costing: Costing,
    private readonly options: Options,
  ) {
    this.name = `The map ${map.name}`;
  }

  async table(places: readonly Place[]): Promise<RoadTable> {
    const { map, costing, options } = this;
    const path = join(map.folder, 'legs', hash('sha256', JSON.stringify(costing)).slice(0, 16));
    const known = new KnownLegs(
      places.map(pointOf),
      options.keepsLegs === false ? undefined : path,
    );
    const snaps: Snap[] = [];
    await onAllCores(
      map.folder,
      batchesOf([...places.keys()]),
      async (batch, actor) => {
        const found = await snap(
          actor,
          batch.map((at) => places[at]),
          costing,
        );
        batch.forEach((at, index) => (snaps[at] = found[index]));
      },
      options.signal,
    );
    const metres = snaps.map((each) => each.metres);
    // The caller refuses a place that is off the map.
    if (metres.includes(Infinity)) return { metres: [], seconds: [], snaps: metres };
    await this.complete(known, snaps);
    const gridOf = (cells: Float32Array): Grid =>
      places.map((_, from) =>
        Array.from(cells.subarray(from * known.size, from * known.size + places.length), (leg) =>
          leg === NO_ROUTE ? null : leg,
        ),
      );
    return { metres: gridOf(known.metres), seconds: gridOf(known.seconds), snaps: metres };
  }

  async line(places: readonly Place[]): Promise<Line> {
    const actor = actorFor(this.map.folder);
    const locations = (await snap(actor, places, this.costing)).map(({ location }) => location);
    const reply = await actor
      .route({ ...this.costing, locations, directions_type: 'none' })
      .catch((error: Error) => {
        throw inputError('off-map', '', `${this.name} has no roads for a route: ${error.message}.`);
      });
    const { legs } = (reply as { trip: { legs: { shape: string }[] } }).trip;
    return legs.flatMap(({ shape }, at) =>
      decode(shape, 6)
        .slice(at > 0 ? 1 : 0)
        .map(([lat, lon]): Line[number] => [lon, lat]),
    );
  }

  /** Finds the legs from each new place to all, and from the others to it. Valhalla searches from the shorter list. */
  private async complete(known: KnownLegs, snaps: readonly Snap[]): Promise<void> {
    const { map, costing, options } = this;
    const all = [...snaps.keys()];
    const newcomers = new Set(known.newcomers());
    const others = all.filter((at) => !newcomers.has(at));
    const blocks = batchesOf([...newcomers]).flatMap((batch): Block[] => [
      { sources: batch, targets: all },
      ...(others.length > 0 ? [{ sources: others, targets: batch }] : []),
    ]);
    let done = 0;
    await onAllCores(
      map.folder,
      blocks,
      async (block, actor) => {
        const [sources, targets] = [block.sources, block.targets].map((list) =>
          list.map((at) => snaps[at].location),
        );
        const reply = (await actor.matrix({
          ...costing,
          sources,
          targets,
          verbose: false,
        })) as MatrixReply;
        const { distances, durations } = reply.sources_to_targets;
        block.sources.forEach((from, row) =>
          block.targets.forEach((to, column) => {
            const kilometres =
              snaps[from].isBarred || snaps[to].isBarred ? null : distances[row][column];
            known.learn(
              from,
              to,
              kilometres === null ? NO_ROUTE : Math.round(1000 * kilometres),
              kilometres === null ? NO_ROUTE : (durations[row][column] ?? NO_ROUTE),
            );
          }),
        );
        options.onProgress?.(++done / blocks.length);
      },
      options.signal,
    );
    if (blocks.length > 0) known.save();
  }
}

/** `undefined` for a profile that a map does not have. */
export function mapRouter(
  map: RoadMap,
  { profile = 'car', height = TRUCK.height, grossWeight = TRUCK.grossWeight }: Traveller,
  options: Options,
): Router | undefined {
  const costing = COSTINGS.get(profile);
  const sizes = costing === 'truck' && {
    costing_options: { truck: { height, weight: grossWeight } },
  };
  return costing === undefined ? undefined : new MapRouter(map, { costing, ...sizes }, options);
}
