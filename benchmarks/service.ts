// Measures what `polydepot serve` adds to a search, and how it bears a long run of mixed requests.
import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import type { Response } from '@polydepot/vroom';
import type { Plan } from 'polydepot';
import { importBuilt } from './support/built.ts';
import { Draws, times } from './support/draws.ts';
import { main, positive } from './support/main.ts';
import { fixed, printTable } from './support/report.ts';
import { post, type Running, withService } from './support/service.ts';
import { generateRequest } from './vroom/requests.ts';

const WORKERS = 2;
const CLIENTS = 8;
const SAMPLES = 50;
const WARM_UP = 10;
const SEARCH_SECONDS = 0.2;
const PATIENCE_MS = 60_000;
const STAGES = 10;

const { generateProblem } = await importBuilt('mdvrp');
const problemOf = (stops: number, seed: number): object =>
  generateProblem({ stops, depots: 3, seed });

async function timed<Reply>(request: Promise<globalThis.Response>): Promise<[number, Reply]> {
  const startedAt = performance.now();
  const reply = await request;
  const text = await reply.text();
  if (!reply.ok) throw new Error(text);
  return [performance.now() - startedAt, JSON.parse(text) as Reply];
}

function spreadOf(label: string, milliseconds: readonly number[]): string[] {
  const sorted = Float64Array.from(milliseconds).sort();
  const at = (share: number): string => fixed(sorted[Math.round(share * (sorted.length - 1))], 1);
  return [label, at(0.5), at(0.95), at(1)];
}

/** The whole round trip, less the time that `solve` took. */
async function overheads({ url }: Running): Promise<string[][]> {
  const [own, vroom]: number[][] = [[], []];
  for (let seed = 1; seed <= WARM_UP + SAMPLES; seed++) {
    const body = JSON.stringify({
      problem: problemOf(50, seed),
      options: { time: SEARCH_SECONDS },
    });
    const [trip, plan] = await timed<Plan>(post(`${url}/solve`, body));
    own.push(trip - 1000 * plan.run.seconds);
    const request = JSON.stringify({
      ...generateRequest(seed, 50),
      options: { l: SEARCH_SECONDS },
    });
    const [vroomTrip, { summary }] = await timed<Response>(post(url, request));
    vroom.push(vroomTrip - summary.computing_times.solving);
  }
  return [
    spreadOf('Added to a search of 50 stops, at /solve', own.slice(WARM_UP)),
    spreadOf("The same for VROOM's request, with matrices", vroom.slice(WARM_UP)),
  ];
}

async function healthWhileBusy({ url }: Running): Promise<string[]> {
  const clients = new AbortController();
  const body = JSON.stringify({ problem: problemOf(1000, 1), options: { time: 60 } });
  const busy = times(2 * WORKERS, () => post(`${url}/solve`, body, clients.signal));
  const trips: number[] = [];
  while (trips.length < 2 * SAMPLES) {
    await sleep(30);
    trips.push((await timed(fetch(`${url}/health`)))[0]);
  }
  clients.abort();
  await Promise.allSettled(busy);
  return spreadOf('/health while every worker is busy', trips);
}

/** Sends one request of a kind drawn by lot, and says what became of it. */
async function sendOne(url: string, seed: number): Promise<'good' | 'bad' | 'abandoned' | 'wrong'> {
  const draws = new Draws(seed);
  const lot = draws.next();
  const isOwn = draws.next() < 0.5;
  const bodyFor = (time: number): string =>
    JSON.stringify(
      isOwn
        ? { problem: problemOf(20, seed), options: time > 0 ? { time } : { iterations: 20 } }
        : { ...generateRequest(seed, 12), options: { l: time } },
    );
  const target = isOwn ? `${url}/solve` : url;
  if (lot < 0.2) {
    await post(target, bodyFor(60), AbortSignal.timeout(draws.between(0, 100))).catch(() => null);
    return 'abandoned';
  }
  const isBad = lot < 0.6;
  const whole = bodyFor(0);
  const cut = whole.slice(0, draws.between(0, whole.length - 1));
  const body = !isBad ? whole : lot < 0.4 ? cut : whole.replaceAll('"id":', '"id":[],"was":');
  const reply = await post(target, body, AbortSignal.timeout(PATIENCE_MS)).catch(() => null);
  await reply?.arrayBuffer();
  if (reply?.status !== (isBad ? 400 : 200)) return 'wrong';
  return isBad ? 'bad' : 'good';
}

async function soak({ url, child }: Running, requests: number): Promise<void> {
  const counts = { good: 0, bad: 0, abandoned: 0, wrong: 0 };
  const rows: string[][] = [];
  let sent = 0;
  for (let stage = 1; stage <= STAGES; stage++) {
    const client = async (): Promise<void> => {
      while (sent < (stage * requests) / STAGES) counts[await sendOne(url, ++sent)]++;
    };
    await Promise.all(times(CLIENTS, client));
    const kibibytes = String(execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss=']))
      .split('\n')
      .map((line) => line.trim().split(/\s+/).map(Number))
      .filter(([pid, parent]) => pid === child.pid || parent === child.pid)
      .reduce((sum, [, , resident]) => sum + resident, 0);
    rows.push([sent, ...Object.values(counts), Math.round(kibibytes / 1024)].map(String));
  }
  printTable(
    ['Requests', 'Good', 'Bad', 'Abandoned', 'Unanswered or wrong', 'Resident MiB, with workers'],
    rows,
    0,
  );
  if (counts.wrong > 0) process.exitCode = 1;
}

await main(async () => {
  const { values } = parseArgs({ options: { requests: { type: 'string', default: '5000' } } });
  const requests = positive('requests', values.requests);
  const flags = ['--workers', String(WORKERS)];
  await withService(flags, async (service) => {
    const rows = [...(await overheads(service)), await healthWhileBusy(service)];
    printTable(['Milliseconds', 'Median', '95%', 'Most'], rows);
  });
  await withService(flags, (service) => soak(service, requests));
});
