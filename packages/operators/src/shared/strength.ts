/** The option that every IVNDS perturbation has. */
export const STRENGTH = {
  strength: {
    type: 'integer',
    min: 1,
    description: 'φ. By default the square root of the number of stops, rounded.',
  },
} as const;

export function strengthOf(stopCount: number, given: number | undefined): number {
  return Math.min(given ?? Math.round(Math.sqrt(stopCount)), stopCount);
}
