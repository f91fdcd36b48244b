// What the other packages use. Users get `library.ts`.
export * from './library.ts';
export { diskCache } from './osrm/cache.ts';
export { parseServerUrl } from './osrm/client.ts';
export { addPolylines, requestWithRoads, requireGeometry } from './requests.ts';
export type { Servers } from './routers.ts';
