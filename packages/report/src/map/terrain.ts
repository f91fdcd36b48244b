import { isGeographic, type Place, placesOf, type Problem } from '@polydepot/mdvrp';
import L from 'leaflet';

/** A depot or stop, in the map's pixels at zoom 0. */
export interface Site {
  readonly id: string;
  readonly x: number;
  readonly y: number;
}

export interface Terrain {
  readonly geographic: boolean;
  readonly crs: L.CRS;
  readonly depots: readonly Site[];
  readonly stops: readonly (Site & { readonly optional: boolean })[];
  readonly sites: ReadonlyMap<string, Site>;
}

/** A plane of any size is scaled to this, the size of the world at zoom 0. */
const WORLD = 256;

type Projection = (place: Place) => L.Point;

export function boundsOf(points: readonly Pick<Site, 'x' | 'y'>[]): L.Bounds {
  return L.bounds(points.map(({ x, y }) => L.point(x, y)));
}

function globe(places: readonly Place[]): Projection {
  const eastward = (lon: number): number => (lon < 0 ? lon + 360 : lon);
  const spans = boundsOf(places.map(({ lon = 0 }) => ({ x: lon, y: eastward(lon) }))).getSize();
  // Places on both sides of the 180th meridian are neighbours.
  const unwrap = spans.x > 180 && spans.y < 180 ? eastward : (lon: number): number => lon;
  return ({ lat = 0, lon = 0 }) => L.CRS.EPSG3857.latLngToPoint(L.latLng(lat, unwrap(lon)), 0);
}

function plane(places: readonly Place[]): Projection {
  const upright = ({ x = 0, y = 0 }: Place): L.Point => L.point(x, -y);
  const bounds = boundsOf(places.map(upright));
  const { x: width, y: height } = bounds.getSize();
  const scale = WORLD / (Math.max(width, height) || 1);
  return (place) => upright(place).subtract(bounds.getTopLeft()).multiplyBy(scale);
}

/** `undefined` unless every place has coordinates. */
export function terrainOf(problem: Problem): Terrain | undefined {
  const places = placesOf(problem);
  const geographic = isGeographic(problem);
  const isLocated = ({ lat, x }: Place): boolean => (geographic ? lat : x) !== undefined;
  if (places.length === 0 || !places.every(isLocated)) return undefined;
  const project = geographic ? globe(places) : plane(places);
  const siteOf = (place: Place): Site => {
    const { x, y } = project(place);
    return { id: place.id, x, y };
  };
  const depots = problem.depots.map(siteOf);
  const stops = problem.stops.map((stop) => ({
    ...siteOf(stop),
    optional: stop.prize !== undefined,
  }));
  const sites = new Map([...depots, ...stops].map((site) => [site.id, site]));
  return { geographic, crs: geographic ? L.CRS.EPSG3857 : L.CRS.Simple, depots, stops, sites };
}
