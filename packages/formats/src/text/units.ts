/** Each spelling of a unit, with its size in the family's base unit. */
export type Family = ReadonlyMap<string, number>;

export type Convert = (amount: number) => number;

export const same: Convert = (amount) => amount;

function family(sizes: Readonly<Record<string, number>>): Family {
  return new Map(
    Object.entries(sizes).flatMap(([names, size]) => names.split(' ').map((name) => [name, size])),
  );
}

export const TIME = family({
  's sec secs second seconds seg sek': 1,
  'min mins minute minutes minutos minuten minuti': 60,
  'h hr hrs hour hours horas std stunden heures ore uur': 3600,
});

export const DISTANCE = family({
  'm metre metres meter meters': 1,
  'km kms kilometre kilometres kilometer kilometers': 1000,
  'mi mile miles': 1609.344,
});

export const HEIGHT: Family = new Map([
  ...DISTANCE,
  ...family({ mm: 0.001, cm: 0.01, 'ft feet': 0.3048 }),
]);

export const SPEED = family({ 'km/h kmh kph kmph': 1, mph: 1.609344 });

export const LOADS: Readonly<Record<string, Family>> = {
  weight: family({
    g: 1,
    'kg kgs kilo kilos': 1000,
    't tonne tonnes tn toneladas tonnen': 1e6,
    'lb lbs': 453.59237,
  }),
  volume: family({ ml: 1, 'l litre litres liter liters litros litri': 1000, 'm3 cbm': 1e6 }),
  pallets: family({ 'pallets pallet pal plt palets paletten palettes paletes': 1 }),
};

/** What a unit of load measures: `weight` for kg. */
export function loadKindOf(unit: string = ''): string | undefined {
  return Object.keys(LOADS).find((kind) => LOADS[kind].has(unit));
}

export function isUnit(word: string): boolean {
  return TIME.has(word) || DISTANCE.has(word) || loadKindOf(word) !== undefined;
}

/** Turns an amount from one unit into another, or is `undefined` if the family lacks either. */
export function converter(units: Family, from: string, to: string): Convert | undefined {
  const [given, wanted] = [units.get(from), units.get(to)];
  if (given === undefined || wanted === undefined) return undefined;
  // Multiplying first keeps round figures exact.
  return given === wanted ? same : (amount): number => (amount * given) / wanted;
}
