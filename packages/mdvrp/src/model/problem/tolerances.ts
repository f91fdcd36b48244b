export const DEFAULT_TOLERANCE = 1e-9;
/** For times and distances. */
export const LEG_TOLERANCE = 1e-6;
