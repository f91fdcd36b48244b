// What the other packages use of routing servers.
export { withRoads } from './roads.ts';
export { parseServerUrl } from './client.ts';
export { fetchLine, withGeometry } from './geometry.ts';
export { requireServer, type RoadOptions, serverFor, type Servers } from './profiles.ts';
export { fetchTable, type Grid } from './table.ts';
export type { ReplyCache } from './server.ts';
