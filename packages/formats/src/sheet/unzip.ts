import { inputError } from '@polydepot/core';
import { requireAtMost, SIZE_LIMITS } from '@polydepot/mdvrp';
import { unzipSync } from 'fflate';

export const SLIM_DOWN = 'Remove what the workbook does not need, or save its sheets as CSV.';

/** One spelling for a part's name, in which neither case nor the kind of slash matters. */
export function partName(name: string): string {
  return name.toLowerCase().replaceAll('\\', '/').replace('sharedstrings', 'sharedStrings');
}

/** The XML parts of an archive. One that is longer than it states is cut short, and will not parse. */
export function unzipXml(bytes: Uint8Array): Record<string, Uint8Array> {
  const { unpackedMebibytes, workbookParts } = SIZE_LIMITS;
  let [seen, room] = [0, unpackedMebibytes * 2 ** 20];
  const parts = unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      requireAtMost(++seen, workbookParts, 'part', '', SLIM_DOWN);
      if (!/\.(xml|rels)$/i.test(name)) return false;
      if ((room -= Math.max(size, originalSize)) >= 0) return true;
      const message = `The workbook unpacks to more than the limit of ${unpackedMebibytes} MiB. ${SLIM_DOWN}`;
      throw inputError('too-large', '', message);
    },
  });
  return Object.fromEntries(Object.entries(parts).map(([name, xml]) => [partName(name), xml]));
}
