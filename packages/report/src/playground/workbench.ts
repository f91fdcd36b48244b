import { Convergence, InputError } from '@polydepot/core';
import { describeProblem, type ProblemFile, readProblem, writePlan } from '@polydepot/formats';
import {
  type GenerateOptions,
  generateProblem,
  type Plan,
  type RoutingContext,
} from '@polydepot/mdvrp';
import {
  configure,
  parseSettings,
  runSearch,
  type Settings,
  type Setup,
  setUp,
} from '@polydepot/solver';
import type { Tour } from '../map/scene.ts';
import type { Flags } from '../plan/recipe.ts';
import { type Origin, outlineOf, type Report, reportOf } from '../plan/report.ts';
import { writeReport } from '../plan/write.ts';
import {
  type Download,
  type Frame,
  type Input,
  type Operator,
  OPERATOR_KINDS,
  type Reading,
  type Service,
  SIDES,
} from './protocol.ts';

const PRESETS = ['default', 'ivnds'] as const;

function flagsOf(input: Input): Flags {
  const { round, speed, units } = input;
  return [
    ...SIDES.map((side) => [side, input[side]?.name] as const),
    ['round', round],
    ['speed', speed],
    ['units', units && `${units.distance},${units.time}`],
  ];
}

function bestTours({ instance, solution }: RoutingContext): Tour[] {
  return solution
    .bestRoutes()
    .filter(({ length }) => length > 0)
    .map(({ vehicle: { id, start, end }, nodes, length }) => ({
      label: id,
      depot: instance.idOf(start),
      end: end === instance.openEnd ? null : instance.idOf(end),
      stops: Array.from({ length }, (_, index) => instance.idOf(nodes[index + 1])),
    }));
}

/** The playground's work, which is the command's without its files. It runs in the worker. */
export class Workbench implements Service {
  private source: { file: ProblemFile; input: Input } | undefined = undefined;
  private result: { plan: Plan; file: ProblemFile; origin: Origin } | undefined = undefined;
  private controller = new AbortController();

  constructor(private readonly onFrame: (frame: Frame) => void) {}

  operators(): Operator[] {
    const setups = PRESETS.map((preset) => setUp({ preset }, []));
    return OPERATOR_KINDS.flatMap((kind) =>
      setups[0].host.registered(kind).map(({ definition: { name, description } }) => {
        const presets = PRESETS.filter((_, index) =>
          setups[index].recipe[`${kind}s`].some(({ definition }) => definition.name === name),
        );
        return { kind, name, description, presets };
      }),
    );
  }

  generate(options: GenerateOptions): string {
    return JSON.stringify(generateProblem(options));
  }

  async read(input: Input): Promise<Reading> {
    const { main, ...options } = input;
    const file = await readProblem(main.content, options).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(error.issues, error.file ?? main.name);
    });
    this.source = { file, input };
    const { problem, notes, warnings } = file;
    return { problem: outlineOf(problem), notes: [describeProblem(problem), ...notes], warnings };
  }

  async solve(settings: Settings): Promise<Report | undefined> {
    const { file, input } = this.source!;
    const { signal } = (this.controller = new AbortController());
    const { setup } = await configure(parseSettings(settings));
    const convergence = this.watch(setup);
    try {
      const options = { startedAt: performance.now(), signal, threads: 1, pluginFiles: [] };
      const plan = await runSearch(file.problem, setup, options);
      const origin = { name: input.main.name, flags: flagsOf(input), curve: convergence.points() };
      this.result = { plan, file, origin };
      return reportOf(plan, file, origin);
    } catch (error) {
      if (error instanceof Error && error.name === 'AbortError') return undefined;
      throw error;
    }
  }

  stop(): void {
    this.controller.abort();
  }

  write(format: Download): Promise<string> {
    const { plan, file, origin } = this.result!;
    return format === 'html' ? writeReport(plan, file, origin) : writePlan(plan, file, format);
  }

  private watch({ host: { events } }: Setup): Convergence {
    const convergence = new Convergence();
    let improved = false;
    events.on('best', convergence.add).on('best', () => (improved = true));
    events.on('start', (context) =>
      events.on('progress', (progress) => {
        this.onFrame({
          ...progress,
          tours: improved ? bestTours(context as RoutingContext) : undefined,
        });
        improved = false;
      }),
    );
    return convergence;
  }
}
