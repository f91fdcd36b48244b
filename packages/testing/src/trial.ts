import { InputError, messageOf, Random } from '@polydepot/core';
import { type Plugin, type Problem, rulesPlugin, validateProblem } from '@polydepot/mdvrp';
import { operatorsPlugin } from '@polydepot/operators';
import { type Config, type Setup, setUp } from '@polydepot/solver';
import { drawProblem } from './draw-problem.ts';
import { drawScenario, legality, type Scenario } from './scenario.ts';
import { simplerThan } from './shrink.ts';

const MOST_STOPS = 10;

export interface TestOptions {
  /** The options of the strategy or rule, as a configuration would give them. */
  readonly options?: Readonly<Record<string, unknown>>;
  /** How many problems to try. Default 200. */
  readonly runs?: number;
  /** Default 1. */
  readonly seed?: number;
  /**
   * Returns a generated problem with the data that the plugin needs. By default, a rule's declared
   * attributes get random values.
   */
  readonly prepare?: (problem: Problem, random: Random) => Problem;
}

export interface Subject {
  /** Such as `The rule "range"`. */
  readonly title: string;
  readonly setup: Setup;
  /** What it never did, if no scenario put it to work. */
  readonly idle: string;
  /** Throws if a law is broken, and says whether the scenario put the subject to work. */
  examine(scenario: Scenario): boolean | Promise<boolean>;
}

interface Failure {
  readonly scenario: Scenario;
  readonly cause: unknown;
}

/** The built-in plugins are always loaded, and can be tested like any other. */
export function setUpWith(plugin: Plugin, config: Config): Setup {
  const isBuiltIn = plugin === operatorsPlugin || plugin === rulesPlugin;
  return setUp(config, isBuiltIn ? [] : [plugin]);
}

/** Messages state the law first, and ids and figures after it. */
function lawOf(error: unknown): string {
  return messageOf(error).split(/-?\d/)[0];
}

function isValid({ problem, routes, penalised }: Scenario, setup: Setup): boolean {
  try {
    validateProblem(problem, setup.attributes);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
  const fleetSuffices = problem.vehicles.every(
    ({ id, count = 1 }) => routes.filter(({ vehicle }) => vehicle === id).length <= count,
  );
  return fleetSuffices && legality(problem, setup.chooseRules, penalised)(routes);
}

async function shrink(subject: Subject, failure: Failure): Promise<Failure> {
  for (const scenario of simplerThan(failure.scenario)) {
    if (!isValid(scenario, subject.setup)) continue;
    try {
      await subject.examine(scenario);
    } catch (cause) {
      if (lawOf(cause) === lawOf(failure.cause)) return shrink(subject, { scenario, cause });
    }
  }
  return failure;
}

function report(heading: string, { scenario, cause }: Failure): Error {
  const { problem, routes, penalised, neighbours } = scenario;
  const lines = [
    heading,
    messageOf(cause),
    '',
    `Problem: ${JSON.stringify(problem)}`,
    `Routes: ${JSON.stringify(routes)}`,
    `Limits are ${penalised ? 'penalised' : 'forbidden'}; a neighbour list has up to ${neighbours} stops.`,
  ];
  return new Error(lines.join('\n'), { cause });
}

/** Tries a subject on ever larger scenarios, and rejects with the first failure, made small. */
export async function runTrial(subject: Subject, options: TestOptions): Promise<void> {
  const { title, setup } = subject;
  const { runs = 200, seed = 1, prepare } = options;
  if (!Number.isInteger(runs) || runs < 1)
    throw new RangeError(`"runs" is ${runs}. Give a whole number, 1 or more.`);
  let worked = false;
  for (let run = 0; run < runs; run++) {
    const random = new Random(seed, run);
    const drawn = drawProblem(random, Math.ceil(MOST_STOPS * Math.sqrt((run + 1) / runs)));
    const problem = validateProblem(prepare ? prepare(drawn, random) : drawn, setup.attributes);
    const scenario = drawScenario(random, problem, setup.chooseRules);
    try {
      worked = (await subject.examine(scenario)) || worked;
    } catch (cause) {
      const heading = `${title} failed in run ${run + 1} of ${runs}, with seed ${seed}.`;
      throw report(heading, await shrink(subject, { scenario, cause }));
    }
  }
  if (worked) return;
  throw new Error(
    `${title} ${subject.idle} in ${runs} runs, so nothing was tested. Give it what it needs with "options" or "prepare".`,
  );
}
