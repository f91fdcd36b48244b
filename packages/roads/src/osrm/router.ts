import type { Place } from '@polydepot/mdvrp';
import type { Grid, Line, Router, RoadTable } from '../router.ts';
import { OsrmServer, type ServerOptions } from './server.ts';

/** By default a server takes 10,000 legs at a time. */
const TILE_SIDE = 100;
/** By default a server takes 500 places at a time, but proxies refuse so long a URL. */
const WAYPOINTS = 100;

/** `undefined` if the server refuses tiles of this size. */
async function fetchTiles(
  server: OsrmServer,
  places: readonly Place[],
  side: number,
  onProgress: ((fraction: number) => void) | undefined,
): Promise<RoadTable | undefined> {
  const [metres, seconds] = [0, 1].map((): Grid => places.map(() => []));
  const snaps = places.map(() => 0);
  const perSide = Math.ceil(places.length / side);
  for (let index = 0; index < perSide * perSide; index++) {
    onProgress?.(index / (perSide * perSide));
    const [top, left] = [side * Math.floor(index / perSide), side * (index % perSide)];
    const tile = await server.table(places.slice(top, top + side), places.slice(left, left + side));
    if (!tile) return undefined;
    tile.distances.forEach((row, at) => {
      metres[top + at].push(...row);
      seconds[top + at].push(...tile.durations[at]);
      snaps[top + at] = Math.max(snaps[top + at], tile.sources?.[at]?.distance ?? 0);
    });
    tile.distances[0].forEach((_, at) => {
      snaps[left + at] = Math.max(snaps[left + at], tile.destinations?.[at]?.distance ?? 0);
    });
  }
  return { metres, seconds, snaps };
}

/** Asks a user's OSRM server, in requests as large as it takes. */
export class OsrmRouter implements Router {
  readonly name: string;
  private readonly server: OsrmServer;

  constructor(
    url: string,
    private readonly options: ServerOptions & { readonly onProgress?: (fraction: number) => void },
  ) {
    this.server = new OsrmServer(url, options);
    this.name = `The server at ${this.server.client.url.origin}`;
  }

  async table(places: readonly Place[]): Promise<RoadTable> {
    let table: RoadTable | undefined;
    for (let side = Math.min(TILE_SIDE, places.length); !table; side = Math.ceil(side / 2))
      table = await fetchTiles(this.server, places, side, this.options.onProgress);
    return table;
  }

  async line(places: readonly Place[]): Promise<Line> {
    const line = places.length <= WAYPOINTS ? await this.server.route(places) : undefined;
    if (line) return line;
    const middle = places.length >> 1;
    const first = await this.line(places.slice(0, middle + 1));
    return first.concat((await this.line(places.slice(middle))).slice(1));
  }
}
