// The `polydepot/roads` entry. It needs Node.
export { withGeometry, withRoads } from './requests.ts';
export type { Grid, Line, RoadTable, Router, Traveller } from './router.ts';
export type { RoadOptions } from './routers.ts';
export { streetsAround } from './valhalla/streets.ts';
export { type MapOptions, openMap, type RoadMap } from './valhalla/tiles.ts';
