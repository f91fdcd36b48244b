import { InputError, inputError, showValue } from '@polydepot/core';
import {
  parseServerUrl,
  type ProblemFile,
  type RoadOptions,
  type Servers,
} from '@polydepot/formats';
import { requireGeometry, withGeometry, withRoads } from '@polydepot/library';
import type { Plan, Problem } from '@polydepot/mdvrp';
import { DEFAULT_PROFILE, describeEstimates, sourceOf } from '@polydepot/vroom';
import type { RoadFlags } from './flags.ts';
import { clearProgress, showLine } from './progress-line.ts';
import { tell, warn } from './terminal.ts';

type Flags = RoadFlags & { readonly quiet?: boolean };

/** The outputs that draw routes. */
const MAPS = ['html', 'geojson'];

/** Undefined if the flags name no server. */
export function serversIn({ osrm, maxSnap }: RoadFlags): Servers | undefined {
  if (!osrm) return undefined;
  const urls = new Map<string, string>();
  for (const text of osrm) {
    const [, profile = '', url] = /^(?:([^=:]+)=)?(.*)$/s.exec(text) ?? [];
    parseServerUrl(url);
    if (urls.has(profile)) {
      const whose = profile ? `for the profile ${showValue(profile)}` : 'with no profile';
      const message = `There are two servers ${whose}. Give each its own, as in bike=URL.`;
      throw inputError('conflict', '--osrm', message);
    }
    urls.set(profile, url);
  }
  const url = urls.get('');
  urls.delete('');
  return { url, profiles: Object.fromEntries(urls), maxSnapKm: maxSnap };
}

async function optionsFor(
  servers: Servers,
  { quiet }: Flags,
  signal?: AbortSignal,
): Promise<RoadOptions> {
  const { diskCache } = await import('./road-cache.ts');
  const onProgress = (fraction: number): void =>
    quiet ? undefined : showLine(`${Math.floor(100 * fraction)}% of the roads`);
  return { ...servers, signal, onProgress, cache: diskCache() };
}

function unusedServers({ profiles = {} }: Servers, problem: Problem): string[] {
  const vehicles = sourceOf(problem)?.request.vehicles ?? problem.vehicles;
  return Object.keys(profiles)
    .filter((name) => !vehicles.some(({ profile = DEFAULT_PROFILE }) => profile === name))
    .map((name) => `No vehicle has the profile ${showValue(name)}, so its server is not used.`);
}

/** The problem with road legs, if the flags name a server. */
export async function addRoads(
  file: ProblemFile,
  flags: Flags,
  signal?: AbortSignal,
): Promise<ProblemFile> {
  const servers = serversIn(flags);
  const request = sourceOf(file.problem)?.request;
  if (request) requireGeometry(request, servers ?? {});
  if (!servers) return file;
  if (!flags.quiet) tell(['Fetching road distances and times.']);
  const options = await optionsFor(servers, flags, signal);
  const { problem, warnings } = await withRoads(file.problem, options).finally(clearProgress);
  const outdated = request ? describeEstimates(request) : [];
  return {
    ...file,
    problem,
    notes: file.notes.filter((note) => !outdated.includes(note)),
    warnings: [...file.warnings, ...unusedServers(servers, problem), ...warnings],
  };
}

/** The plan with its roads, if one of these formats draws them. A failure must not cost the plan. */
export async function addGeometry(
  plan: Plan,
  { problem }: ProblemFile,
  formats: readonly string[],
  flags: Flags,
): Promise<Plan> {
  const servers = serversIn(flags);
  const isWanted =
    sourceOf(problem)?.request.options.g || formats.some((each) => MAPS.includes(each));
  if (!servers || !isWanted) return plan;
  try {
    return await withGeometry(plan, problem, await optionsFor(servers, flags)).finally(
      clearProgress,
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    warn(`${error.issues[0].message} The routes are drawn as straight lines.`);
    return plan;
  }
}
