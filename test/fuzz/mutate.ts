import type { Random } from '@polydepot/core';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

const NUMBERS =
  '0 -0 -1 1 2 3 7 100 0.5 1e-9 1e-320 1e9 4294967296 1e15 9007199254740991 1e18 1e150 1e308 1e999'.split(
    ' ',
  );
const WORDS = [
  ...'null true NaN Infinity __proto__ constructor toString depot stop none EOF 1,250 1.250 007 0x10'.split(
    ' ',
  ),
  ...'8:30 25:61 999:00 =1+1 #N/A é 😀 [] {} [[]] "" &a *a !!set << XFD1048576'.split(' '),
  ...['', ' ', '1:00 PM', '\u202e', '\ud800', 'x'.repeat(300)],
];
const MARKS = [...'",;\t|\n\r :#{}[]<>/\\-.\0'];
const TOKEN = /[\p{L}\p{N}_.-]+/gu;
const NUMBER = /(?<![\w.-])-?\d+(?:\.\d+)?(?!\w)/g;

export function pick<Item>(random: Random, items: readonly Item[]): Item {
  return items[random.below(items.length)];
}

function replaceOne(random: Random, text: string, pattern: RegExp, by: readonly string[]) {
  const found = pick(random, [...text.matchAll(pattern)]) as RegExpExecArray | undefined;
  if (!found) return text;
  return text.slice(0, found.index) + pick(random, by) + text.slice(found.index + found[0].length);
}

function editLines(random: Random, text: string) {
  const parts = text.split(text.startsWith('<') ? /(?=<(?:c|row|si|xf)\b)/ : /(?<=\n)/);
  const [from, to] = [random.below(parts.length), random.below(parts.length)];
  const taken = random.below(3) === 0 ? [parts[from]] : parts.splice(from, 1);
  if (random.below(2) === 0) parts.splice(to, 0, ...taken);
  return parts.join('');
}

/** Every list and object within a value. */
function holders(value: unknown): Record<string, unknown>[] {
  if (typeof value !== 'object' || value === null) return [];
  return [value as Record<string, unknown>, ...Object.values(value).flatMap(holders)];
}

/** Keeps JSON well formed, so that the change reaches validation and the solver. */
function editTree(random: Random, text: string) {
  let tree: unknown;
  try {
    tree = JSON.parse(text);
  } catch {
    return editLines(random, text);
  }
  const members = holders(tree).flatMap((holder) =>
    Object.keys(holder).map((key) => ({ holder, key })),
  );
  if (members.length === 0) return text;
  const [{ holder, key }, donor] = [pick(random, members), pick(random, members)];
  const copy = structuredClone(donor.holder[donor.key]);
  const move = random.below(4);
  if (move === 0 && Array.isArray(holder)) holder.splice(Number(key), 1);
  else if (move === 0) delete holder[key];
  else if (move === 1 && !Array.isArray(holder)) holder[donor.key] = copy;
  else holder[key] = move === 2 ? copy : pick(random, [null, [], {}, '', true, [copy, copy]]);
  return JSON.stringify(tree, null, 1);
}

const EDITS: ((random: Random, text: string) => string)[] = [
  (random, text) => replaceOne(random, text, NUMBER, NUMBERS),
  (random, text) => replaceOne(random, text, NUMBER, NUMBERS),
  (random, text) => replaceOne(random, text, NUMBER, text.match(NUMBER) ?? ['']),
  (random, text) => replaceOne(random, text, TOKEN, WORDS),
  (random, text) => replaceOne(random, text, TOKEN, text.match(TOKEN) ?? ['']),
  (random, text) => replaceOne(random, text, /[^\p{L}\p{N}]/gu, ['', ...MARKS]),
  (random, text) => replaceOne(random, text, /(?<=[,;])(?=[,;\n])/g, [...NUMBERS, ...WORDS]),
  editLines,
  editTree,
  editTree,
];

function damageBytes(random: Random, bytes: Uint8Array) {
  const at = random.below(bytes.length);
  return random.below(3) === 0 ? bytes.slice(0, at) : bytes.with(at, random.below(256));
}

function editText(random: Random, bytes: Uint8Array) {
  let text = strFromU8(bytes);
  for (let edits = pick(random, [1, 1, 1, 2, 2, 4]); edits > 0; edits--)
    text = pick(random, EDITS)(random, text);
  return strToU8(text);
}

export function mutate(random: Random, bytes: Uint8Array): Uint8Array {
  if (random.below(10) === 0) return damageBytes(random, bytes);
  if (strFromU8(bytes.subarray(0, 2)) !== 'PK') return editText(random, bytes);
  const parts = unzipSync(bytes);
  const names = Object.keys(parts).filter((name) => /^xl\/.*\w$/.test(name));
  const sheets = names.filter((name) => /sheet\d\.xml$|Strings/.test(name));
  const name = pick(random, random.below(4) === 0 ? names : sheets);
  return zipSync(
    { ...parts, [name]: editText(random, parts[name]) },
    { level: 0, mtime: '2020-02-02' },
  );
}
