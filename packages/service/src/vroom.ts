import { defaultSeconds, type ProgressEvent } from '@polydepot/core';
import { addPolylines, requestWithRoads, requireGeometry } from '@polydepot/roads';
import {
  type Answer,
  answerPlan,
  answerSteps,
  parseRequest,
  problemOf,
  type Request,
  type Response,
  sizeOf,
  type Source,
  sourceOf,
  startOf,
} from '@polydepot/vroom';
import { requireAllowed } from './bodies.ts';
import { configuredTime, type Job, solveWithin, usualTime } from './native.ts';
import { abridge } from './replies.ts';

const TOP_LEVEL = 5;
/** With `l` at 0, VROOM still builds routes. */
const LEAST_SECONDS = 0.05;

/** VROOM's `l` and `t` are ceilings: they can shorten a search and narrow it, but no more. */
async function search(request: Request, job: Job): Promise<Answer> {
  const { policy } = job;
  const { config, maxTime, maxThreads } = policy;
  const { l = Infinity, t, x = TOP_LEVEL } = request.options;
  const ceiling = Math.min(Math.max(l, LEAST_SECONDS), maxTime);
  const size = request.tasks.length;
  const full = usualTime(policy, size);
  const usual =
    full && Math.max(LEAST_SECONDS, (full * (Math.min(x, TOP_LEVEL) + 1)) / (TOP_LEVEL + 1));
  const expected = usual ?? configuredTime(config) ?? defaultSeconds(size);
  const time = l < expected ? ceiling : usual;
  // The operator's own stop may take longer than expected.
  const overdue = new AbortController();
  const onProgress = ({ seconds }: ProgressEvent): void => {
    if (time === undefined && seconds >= ceiling) overdue.abort();
  };
  job.signal.throwIfAborted();
  job.signal.addEventListener('abort', () => overdue.abort());
  const threads = Math.min(t ?? config.threads ?? 1, maxThreads);
  const warnings = [...request.warnings];
  const onWarning = (warning: string): void => void warnings.push(warning);
  const problem = problemOf(request);
  const { signal } = overdue;
  const options = {
    config,
    time,
    threads,
    signal,
    onProgress,
    onWarning,
    initial: startOf(problem),
  };
  const plan = await solveWithin(time ?? ceiling, problem, options, job);
  const source = sourceOf(problem) as Source;
  return answerPlan(
    { ...source, request: { ...source.request, warnings: abridge(warnings) } },
    plan,
  );
}

export async function answerVroom(input: unknown, job: Job): Promise<Response> {
  const { servers, maxStops } = job.policy;
  const roads = { ...servers, signal: job.abandoned, keepsLegs: false };
  let last = performance.now();
  const lap = (): number => Math.round(-last + (last = performance.now()));
  const { tasks, vehicles } = sizeOf(input);
  requireAllowed(tasks, maxStops, 'task', '');
  requireAllowed(vehicles, maxStops, 'vehicle', 'vehicles');
  const given = parseRequest(input);
  requireGeometry(given, roads);
  const request = servers ? (await requestWithRoads(given, roads)).request : given;
  const loading = lap();
  const answer = request.options.c ? answerSteps(request) : await search(request, job);
  const solving = lap();
  if (request.options.g) await addPolylines(answer, roads);
  answer.response.summary.computing_times = { loading, solving, routing: lap() };
  return answer.response;
}
