import type { NamedInput } from '@polydepot/formats';
import { SIZE_LIMITS } from '@polydepot/mdvrp';
import { type Side, SIDES } from './protocol.ts';

export type Files = Partial<Record<Side | 'main', NamedInput>>;

const MAX_MEBIBYTES = SIZE_LIMITS.fileMebibytes;
const NAMES: Readonly<Record<Side, RegExp>> = {
  depots: /depot|warehouse/i,
  vehicles: /vehicle|fleet/i,
  matrix: /matrix|distance|duration/i,
};

export async function contentOf(file: File): Promise<NamedInput> {
  const { name, size } = file;
  const mebibytes = Math.ceil(size / 2 ** 20);
  if (mebibytes > MAX_MEBIBYTES) {
    const limit = `It has ${mebibytes} MiB, and the limit is ${MAX_MEBIBYTES} MiB.`;
    throw new Error(`${name}: ${limit} Check that it is the right file.`);
  }
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error(`${name}: Cannot read it. If it is a folder, give the files in it.`);
  });
  return { name, content: new Uint8Array(bytes) };
}

/** One file is the problem. Of several, the names tell which is which; none is guessed at. */
export function sortFiles(files: readonly NamedInput[]): Files {
  if (files.length === 1) return { main: files[0] };
  const roles = files.map(({ name }) => {
    const sides = /stop|customer/i.test(name) ? [] : SIDES.filter((side) => NAMES[side].test(name));
    return sides.length === 1 ? sides[0] : 'main';
  });
  if (new Set(roles).size === files.length)
    return Object.fromEntries(roles.map((role, index) => [role, files[index]]));
  throw new Error(
    `Cannot tell which is which among ${files.map(({ name }) => name).join(', ')}. Put "depots", "vehicles" or "matrix" in the names of those that go with the stops, or add them one by one under "More tables and units".`,
  );
}

/** The whole page takes files, so that a near miss does not make the browser open them instead. */
export function acceptDrops(onFiles: (files: File[]) => void): void {
  const mark = (isOver: boolean): boolean => document.body.classList.toggle('dropping', isOver);
  addEventListener('dragover', (event) => {
    if (mark(event.dataTransfer?.types.includes('Files') ?? false)) event.preventDefault();
  });
  addEventListener('dragleave', () => mark(false));
  addEventListener('drop', (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    mark(false);
    if (files.length === 0) return;
    event.preventDefault();
    onFiles(files);
  });
}
