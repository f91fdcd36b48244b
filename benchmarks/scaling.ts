// Iterations a second of the default preset, at two sizes with routes of the same length.
import { parseArgs } from 'node:util';
import type { Plan } from 'polydepot';
import { flags, polydepot, succeed } from './support/command.ts';
import type { Instance } from './support/data.ts';
import { generated } from './support/generated.ts';
import { main, positive, seedsUpTo, UsageError } from './support/main.ts';
import { fixed, mean, printTable } from './support/report.ts';
import { scratchFolder } from './support/scratch.ts';

const SIZES = [1000, 10_000];
const STOPS_PER_DEPOT = 200;

interface Sample {
  readonly rate: number;
  readonly setup: number;
  readonly routes: number;
}

// A process for each run: the sizes use different code for legs, and V8 slows down on seeing both.
function solve({ path }: Instance, settings: Record<string, number>): Plan {
  const args = ['solve', path, '--json', '--quiet', ...flags({ threads: 1, ...settings })];
  return JSON.parse(succeed(polydepot(args))) as Plan;
}

function sample(instance: Instance, seed: number, searchTime: number): Sample {
  const setup = solve(instance, { seed, iterations: 0 }).run.seconds;
  const { run, routes } = solve(instance, { seed, time: setup + searchTime });
  if (run.iterations === 0) throw new UsageError('No iteration was run. Give a longer --time.');
  const rate = run.iterations / (run.seconds - setup);
  console.error(`${instance.name} seed ${seed}: ${fixed(rate, 0)} a second`);
  return { rate, setup, routes: routes.length };
}

await main(() => {
  const { values } = parseArgs({
    options: { seeds: { type: 'string', default: '3' }, time: { type: 'string', default: '10' } },
  });
  const time = positive('time', values.time);
  const folder = scratchFolder();
  const instances = SIZES.map((stops) => generated(folder, stops, stops / STOPS_PER_DEPOT));
  const bySeed = seedsUpTo(values.seeds).map((seed) =>
    instances.map((instance) => sample(instance, seed, time)),
  );
  const column = (size: number, key: keyof Sample): number[] => bySeed.map((row) => row[size][key]);
  printTable(
    ['Stops', 'Stops a route', 'Set-up s', 'Iterations a second', 'Slowest', 'Fastest', 'Ratio'],
    SIZES.map((stops, size) => {
      const rates = column(size, 'rate');
      return [
        String(stops),
        fixed(stops / mean(column(size, 'routes')), 1),
        fixed(mean(column(size, 'setup'))),
        ...[mean(rates), Math.min(...rates), Math.max(...rates)].map((rate) => fixed(rate, 0)),
        fixed(mean(rates) / mean(column(0, 'rate'))),
      ];
    }),
  );
});
