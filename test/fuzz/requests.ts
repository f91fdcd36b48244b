// VROOM's requests as files, and every endpoint of the service.
import assert from 'node:assert/strict';
import { InputError, type Random } from '@polydepot/core';
import { readProblem, writePlan } from 'polydepot/formats';
import { type Problem, routeLabel } from '@polydepot/mdvrp';
import { solve } from 'polydepot';
import { startOf } from '@polydepot/vroom';
import { answerBody } from '../../packages/service/src/answer.ts';
import { createApp } from '../../packages/service/src/app.ts';
import { replyTo } from '../../packages/service/src/replies.ts';
import { parseServiceSettings } from '../../packages/service/src/settings.ts';
import { isNew, PLAIN, QUIET, requireValid, search, target } from './judge.ts';
import { pick } from './mutate.ts';
import { EVERY_KEY, VROOM_REQUESTS } from './samples.ts';

/** A damaged budget may be a long one. */
const SERVICE_SECONDS = 0.1;

const textOf = (body: object) => JSON.stringify(body, null, 1);

/** JSON writes `null` for a number that is not finite, and no response has another use for it. */
function requireNoNull(response: string) {
  JSON.parse(response, (key, value) =>
    value === null ? assert.fail(`Its ${key} is null.`) : value,
  );
}

export function vroomTargets() {
  return VROOM_REQUESTS.map((request) =>
    target('vroom', textOf(request), async (input, random) => {
      const file = await readProblem(input, PLAIN.options);
      if (!isNew(file.problem)) return;
      const initial = startOf(file.problem);
      const plan = await search(file, random, PLAIN, initial && { initial });
      await requireValid(plan, file, random);
      requireNoNull(await writePlan(plan, file, 'vroom', PLAIN.options));
    }),
  );
}

/** The service's own routes and answers, on this thread and with no socket. */
function client() {
  const config = { stop: { use: 'budget', iterations: QUIET.iterations } };
  const policy = { ...parseServiceSettings({ maxTime: SERVICE_SECONDS }), config };
  let failure: unknown;
  const run: Parameters<typeof createApp>[0]['run'] = (parcel, abandoned) => {
    const signal = AbortSignal.timeout(1000 * SERVICE_SECONDS);
    return answerBody(parcel, { policy, signal, abandoned, async limit() {} }).catch((error) =>
      replyTo((failure = error)),
    );
  };
  const app = createApp({ isStopping: false, run }, { ...policy, onFault() {} }, true);
  return async (path: string, body: Uint8Array, random: Random) => {
    failure = undefined;
    const type = pick(random, ['application/json', 'Application/JSON; charset=utf-8']);
    const response = await app.request(path, {
      method: 'POST',
      body,
      headers: { 'content-type': type },
    });
    const text = await response.text();
    if (response.ok) return path === '/' ? requireNoNull(text) : void JSON.parse(text);
    // On a busy machine, the time may be up before there is a plan.
    if ((failure as Error | undefined)?.name === 'AbortError') return;
    const { issues } = JSON.parse(text);
    if (issues) throw new InputError(issues);
    throw failure ?? new Error(`Status ${response.status}: ${text}`);
  };
}

export async function serviceTargets() {
  const post = client();
  const at = (path: string, body: object) =>
    target(`POST ${path}`, textOf(body), (input, random) => post(path, input, random));
  const problem = EVERY_KEY as unknown as Problem;
  const { cost, routes, unassigned } = await solve(problem, QUIET);
  const plan = { cost, routes, unassigned };
  const initial = {
    routes: routes.map(({ vehicle, number, stops, departure }) => ({
      vehicle,
      number,
      stops,
      departure,
    })),
  };
  const [first] = routes;
  const config = { neighbours: 5, acceptance: 'annealing', plugins: [] };
  const day = {
    initial,
    now: first.departure + 30,
    late: { [routeLabel(first)]: 10 },
    lock: [],
    outOfService: [],
  };
  return [
    ...VROOM_REQUESTS.map((request) => at('/', request)),
    at('/solve', {
      problem,
      options: { iterations: 3, seed: 2, threads: 1, geometry: false, config },
    }),
    at('/solve', { problem, options: day }),
    at('/check', { problem, plan, options: { config } }),
  ];
}
