import { encode } from '@googlemaps/polyline-codec';
import { VectorTile } from '@mapbox/vector-tile';
import { type Problem, placesOf, type Streets } from '@polydepot/mdvrp';
import { PbfReader } from 'pbf';
import { onAllCores } from './engine.ts';
import type { RoadMap } from './tiles.ts';

/** The area is drawn from the closest zoom at which it has no more tiles than this. */
const MOST_TILES = 48;
const ZOOMS = [14, 13, 12, 11, 10, 9, 8, 7];
/** Past this, the smallest streets are left out, so that a page stays small enough to email. */
const MOST_CHARACTERS = 600_000;
/** In Valhalla's classes, which run from motorways (0) to service roads (7): the last that is a main road. */
const MAIN_ROAD = 3;
/** The share of the places' extent that is added on each side. */
const MARGIN = 0.25;

interface Tile {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

function tilesOver(problem: Problem): Tile[] {
  const points = placesOf(problem).flatMap(({ lat, lon }) =>
    lat === undefined || lon === undefined
      ? []
      : [[(lon + 180) / 360, (1 - Math.asinh(Math.tan((lat * Math.PI) / 180)) / Math.PI) / 2]],
  );
  const bounds = [0, 1]
    .map((axis) => points.map((point) => point[axis]).sort((one, other) => one - other))
    .map((sorted) => [sorted[0], sorted[sorted.length - 1]]);
  const margin = MARGIN * Math.max(...bounds.map(([low, high]) => high - low), 2 ** -14);
  for (const z of points.length > 0 ? ZOOMS : []) {
    const [xs, ys] = bounds.map(([low, high]) => {
      const [first, last] = [low - margin, high + margin].map((at) =>
        Math.floor(Math.min(Math.max(at, 0), 1 - 1e-9) * 2 ** z),
      );
      return Array.from({ length: last - first + 1 }, (_, at) => first + at);
    });
    if (xs.length * ys.length <= MOST_TILES) return xs.flatMap((x) => ys.map((y) => ({ x, y, z })));
  }
  return [];
}

/** The streets of the area in which a problem lies, for a report to draw. */
export async function streetsAround(problem: Problem, map: RoadMap): Promise<Streets> {
  const streets = new Map<string, number>();
  await onAllCores(map.folder, tilesOver(problem), async (tile, actor) => {
    const edges = new VectorTile(new PbfReader(await actor.tile({ tile }))).layers.edges;
    for (let at = 0; at < (edges?.length ?? 0); at++) {
      const { geometry, properties } = edges.feature(at).toGeoJSON(tile.x, tile.y, tile.z);
      const lines =
        geometry.type === 'MultiLineString'
          ? geometry.coordinates
          : geometry.type === 'LineString'
            ? [geometry.coordinates]
            : [];
      for (const line of lines)
        streets.set(encode(line.map(([lon, lat]) => [lat, lon])), Number(properties?.road_class));
    }
  });
  let characters = 0;
  const kept = [...streets]
    .sort(([line, kind], [otherLine, otherKind]) => kind - otherKind || (line < otherLine ? -1 : 1))
    .filter(([line]) => (characters += line.length + 3) <= MOST_CHARACTERS);
  const lines = (isMain: boolean): string[] =>
    kept.filter(([, kind]) => kind <= MAIN_ROAD === isMain).map(([line]) => line);
  return { main: lines(true), minor: lines(false) };
}
