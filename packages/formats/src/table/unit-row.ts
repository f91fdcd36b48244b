import { headingOf } from '../sheet/heading.ts';
import type { Cell } from '../sheet/sheet.ts';
import { isUnit } from '../text/units.ts';
import { meaningOf, type Role } from './vocabulary.ts';

const OTHER_UNITS =
  /^(?:h?h[:.]mm(?::ss)?|uhr|°|deg|degrees|grados|pcs|units|uds|stk|(?:[€$£]|eur|usd|gbp)(?:\s?\/\s?\w{1,4})?)$/;

/** `kg`, also as `(kg)` or `[kg]`. */
export function unitInCell(cell: Cell): string | undefined {
  const word = String(cell)
    .replace(/^[([]|[)\].]$/g, '')
    .trim()
    .normalize('NFKC')
    .toLowerCase();
  return isUnit(word) || OTHER_UNITS.test(word) ? word : undefined;
}

/** Whether the row below a header only gives its units. A title that is merged over both repeats. */
export function isRowOfUnits(row: readonly Cell[], header: readonly Cell[], role: Role): boolean {
  const filled = [...row.keys()].filter((at) => !['', '-', header[at]].includes(row[at]));
  // A vehicle may well be called L or M.
  const isId = (at: number): boolean =>
    meaningOf(headingOf(header[at] ?? ''), role)?.field === 'id';
  return filled.length > 0 && filled.every((at) => unitInCell(row[at]) && !isId(at));
}
