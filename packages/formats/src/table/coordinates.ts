import type { Cell } from '../sheet/sheet.ts';

const DEGREES = String.raw`[-+\u2212]?\d{1,3}[.,]\d{2,}°?\s?[NSEW]?`;
const ONE = new RegExp(`^${DEGREES}$`);
const PAIR = new RegExp(String.raw`^[([]?(${DEGREES})\s?[,; ]\s?(${DEGREES})[)\]]?$`);

/** The numbers in a row that could be degrees, without their signs. One cell may hold two. */
export function degreesIn(row: readonly Cell[]): number[] {
  return row
    .map(String)
    .flatMap((cell) => (ONE.test(cell) ? cell : (PAIR.exec(cell)?.slice(1) ?? [])))
    .map((text) => Number(text.replace(',', '.').replace(/[^\d.]/g, '')))
    .filter((value) => value <= 180);
}

/** Judged by the cells alone, as is needed before the header is known. */
export function holdsCoordinates(row: readonly Cell[]): boolean {
  return degreesIn(row).length > 1;
}

export function isNumeric(cell: Cell): boolean {
  return typeof cell === 'number' || /^[-+\u2212]?\d[\d.,]*$/.test(cell);
}
