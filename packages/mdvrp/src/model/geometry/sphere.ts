// Trigonometry by series, because `Math.sin` and `Math.asin` may differ between engines.

function sine(angle: number): number {
  let result = 1;
  for (let term = 36; term > 0; term -= 2) {
    result = 1 - (result * angle * angle) / (term * (term + 1));
  }
  return result * angle;
}

function cosine(angle: number): number {
  return sine(Math.PI / 2 - Math.abs(angle));
}

/** The point on the unit sphere at a latitude and longitude in degrees. */
export function unitVector(lat: number, lon: number): [number, number, number] {
  const north = (lat * Math.PI) / 180;
  const east = (lon * Math.PI) / 180;
  return [cosine(north) * cosine(east), cosine(north) * sine(east), sine(north)];
}

/** The angle between two points of the unit sphere, from the straight line between them. */
export function arcOfChord(chord: number): number {
  let half = Math.min(1, chord / 2);
  let factor = 2;
  // Halve the angle until the series is exact to the last digit.
  for (; half > 0.02; factor *= 2) half /= Math.sqrt(2 + 2 * Math.sqrt(1 - half * half));
  const square = half * half;
  return factor * half * (1 + square * (1 / 6 + square * (3 / 40 + (square * 15) / 336)));
}
