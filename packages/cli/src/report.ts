import { basename } from 'node:path';
import type { Standing } from '@polydepot/core';
import type { ProblemFile } from '@polydepot/formats';
import type { Plan } from '@polydepot/mdvrp';
import type { SolveFlags } from './flags.ts';

interface Source {
  readonly path: string;
  readonly flags: SolveFlags;
  readonly curve: readonly Standing[];
}

/** A report is passed on, so it names no folder, nor a server whose address may hold a password. */
function inputFlags(flags: SolveFlags): (readonly [string, string | number | undefined])[] {
  const { round, speed, units, osrm, now, lock = [] } = flags;
  const files = ['depots', 'vehicles', 'matrix', 'initial'] as const;
  return [
    ...files.map((flag) => [flag, flags[flag] && basename(flags[flag])] as const),
    ['round', round],
    ['speed', speed],
    ['units', units && `${units.distance},${units.time}`],
    ['osrm', osrm && 'URL'],
    ['now', now],
    ...lock.map((vehicle) => ['lock', vehicle] as const),
  ];
}

/** The page's code is large, so it is loaded only here. */
export async function writeReportFor(
  plan: Plan,
  file: ProblemFile,
  { path, flags, curve }: Source,
): Promise<string> {
  const { writeReport } = await import('@polydepot/report');
  return writeReport(plan, file, { name: basename(path), flags: inputFlags(flags), curve });
}
