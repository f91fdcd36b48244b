/** The only server that a page may ask for anything, and only once the reader turns streets on. */
export const TILE_ORIGIN = 'https://tile.openstreetmap.org';
