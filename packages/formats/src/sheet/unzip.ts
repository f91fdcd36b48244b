import { inputError } from '@polydepot/core';
import { requireAtMost, SIZE_LIMITS } from '@polydepot/mdvrp';
import { Inflate, strFromU8, type UnzipFileInfo, unzipSync } from 'fflate';

export const SLIM_DOWN = 'Remove what the workbook does not need, or save its sheets as CSV.';

const HEADER_MARK = 0x04034b50;
const HEADER_BYTES = 30;
const LONGEST_NAME = 255;
const STORED = 0;
/** This much can unpack to a thousand times its size before it is counted. */
const PIECE_BYTES = 16_384;

function listParts(bytes: Uint8Array): UnzipFileInfo[] {
  const parts: UnzipFileInfo[] = [];
  unzipSync(bytes, {
    filter(part) {
      requireAtMost(parts.push(part), SIZE_LIMITS.workbookParts, 'part', '', SLIM_DOWN);
      return false;
    },
  });
  return parts;
}

/** Where the data of each part starts, by its name. fflate lists parts, but does not tell that. */
function findData(bytes: Uint8Array, parts: readonly UnzipFileInfo[]): Map<string, number> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const sizes = new Map(parts.map(({ name, size }) => [name, size]));
  const starts = new Map<string, number>();
  for (let at = 0, seen = 0; at + HEADER_BYTES < bytes.length; at++) {
    if (bytes[at] !== 0x50 || view.getUint32(at, true) !== HEADER_MARK) continue;
    requireAtMost(++seen, SIZE_LIMITS.workbookParts, 'part', '', SLIM_DOWN);
    const [nameLength, extraLength] = [26, 28].map((field) => view.getUint16(at + field, true));
    const nameEnd = at + HEADER_BYTES + Math.min(nameLength, LONGEST_NAME);
    const name = strFromU8(bytes.subarray(at + HEADER_BYTES, nameEnd));
    starts.set(name, nameEnd + extraLength);
    // Past the data, which may be an embedded archive with parts of the same names.
    at += sizes.get(name) ?? 0;
  }
  return starts;
}

/** The XML parts of an archive. They are measured as they unpack, since a stated size may be false. */
export function unzipXml(bytes: Uint8Array): Record<string, Uint8Array> {
  const { unpackedMebibytes } = SIZE_LIMITS;
  const parts = listParts(bytes);
  const starts = findData(bytes, parts);
  let room = unpackedMebibytes * 2 ** 20;
  const take = (length: number): void => {
    if ((room -= length) >= 0) return;
    const message = `The workbook unpacks to more than the limit of ${unpackedMebibytes} MiB. ${SLIM_DOWN}`;
    throw inputError('too-large', '', message);
  };
  const unpack = ({ name, size, originalSize, compression }: UnzipFileInfo): Uint8Array => {
    const start = starts.get(name);
    if (start === undefined) throw new Error(`${name} is missing`);
    take(Math.max(size, originalSize));
    const [packed, part] = [bytes.subarray(start, start + size), new Uint8Array(originalSize)];
    let filled = 0;
    const append = (piece: Uint8Array): void => {
      if (filled + piece.length > originalSize) throw new Error(`${name} is longer than it says`);
      part.set(piece, filled);
      filled += piece.length;
    };
    const inflate = new Inflate(append);
    for (let at = 0; at < size; at += PIECE_BYTES) {
      const piece = packed.subarray(at, at + PIECE_BYTES);
      if (compression === STORED) append(piece);
      else inflate.push(piece, at + PIECE_BYTES >= size);
    }
    if (filled < originalSize) throw new Error(`${name} is cut short`);
    return part;
  };
  const wanted = parts.filter(({ name }) => /\.(xml|rels)$/.test(name));
  return Object.fromEntries(wanted.map((part) => [part.name, unpack(part)]));
}
