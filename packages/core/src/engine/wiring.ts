import type { EventEmitter } from 'eventemitter3';
import { container, type DependencyContainer, instanceCachingFactory, Lifecycle } from 'tsyringe';
import { blame, PluginError } from '../errors.ts';
import type { SearchEvents } from '../plugins/events.ts';
import type { Choice } from '../plugins/registry.ts';
import type { Kind, Part, SearchContext, SearchKinds, StopCriterion } from '../strategies.ts';
import { IteratedLocalSearch } from './iterated-local-search.ts';
import { Pacer, type Timing } from './pacer.ts';
import { Scoreboard } from './scoreboard.ts';
import { Tokens } from './tokens.ts';

type Chosen<Context, Moves, Name extends keyof SearchKinds> = Choice<
  SearchKinds<Context, Moves>[Name]
>;

/** The strategies of one run, in their order. */
export interface Recipe<Context, Moves> {
  readonly construction: Chosen<Context, Moves, 'construction'>;
  readonly neighbourhoods: readonly Chosen<Context, Moves, 'neighbourhood'>[];
  readonly descent: Chosen<Context, Moves, 'descent'>;
  readonly perturbations: readonly Chosen<Context, Moves, 'perturbation'>[];
  readonly selection: Chosen<Context, Moves, 'selection'>;
  readonly acceptance: Chosen<Context, Moves, 'acceptance'>;
  readonly stop: Chosen<Context, Moves, 'stop'>;
  readonly controls: readonly Chosen<Context, Moves, 'control'>[];
}

/** Creates a chosen strategy, and names its plugin if that fails. */
export function createPart<Of extends Kind<unknown, unknown>>(
  { plugin, definition, options, weight = 1 }: Choice<Of>,
  context: Of['context'],
): Part<Of['product']> {
  const { name } = definition;
  try {
    const strategy = definition.create(context, options);
    if (typeof strategy !== 'object' || strategy === null) {
      throw new Error(`"create" returned ${String(strategy)}, not an object.`);
    }
    return { name, plugin, weight, strategy, calls: 0, improvements: 0 };
  } catch (error) {
    throw blame(plugin, `creating "${name}"`, error);
  }
}

function withSoundBudget(stop: Part<StopCriterion>): Part<StopCriterion> {
  const { seconds = 0, iterations = 0 } = stop.strategy;
  if (seconds >= 0 && iterations >= 0) return stop;
  const given = `${seconds} seconds and ${iterations} iterations`;
  throw new PluginError(stop.plugin, `"${stop.name}" gives ${given}; each must be 0 or more.`);
}

/** Builds one run in a container of its own, so that runs share nothing. */
export function wireSearch<Context extends SearchContext, Moves>(
  context: Context,
  recipe: Recipe<Context, Moves>,
  events: Pick<EventEmitter<SearchEvents>, 'emit' | 'listenerCount'>,
  timing: Timing,
): IteratedLocalSearch {
  const scope = container.createChildContainer();
  const provide = (token: symbol, create: (from: DependencyContainer) => unknown): void => {
    scope.register(token, { useFactory: instanceCachingFactory(create) });
  };
  const one = (choice: Choice<Kind<Context, unknown>>): Part<unknown> =>
    createPart(choice, context);

  scope.registerInstance(Tokens.Context, context);
  scope.registerInstance(Tokens.Progress, context.progress);
  scope.registerInstance(Tokens.Events, events);
  scope.registerInstance(Tokens.Timing, timing);
  provide(Tokens.Construction, () => one(recipe.construction));
  provide(Tokens.Neighbourhoods, () => recipe.neighbourhoods.map(one));
  provide(Tokens.Perturbations, () => recipe.perturbations.map(one));
  provide(Tokens.Acceptance, () => one(recipe.acceptance));
  provide(Tokens.Stop, () => withSoundBudget(createPart(recipe.stop, context)));
  provide(Tokens.Controls, () => recipe.controls.map(one));
  provide(Tokens.Descent, (from) => {
    const neighbourhoods = from.resolve<Part<Moves>[]>(Tokens.Neighbourhoods);
    return createPart(recipe.descent, { ...context, neighbourhoods });
  });
  provide(Tokens.Selection, (from) => {
    const perturbations = from.resolve<Part<never>[]>(Tokens.Perturbations);
    return createPart(recipe.selection, { ...context, perturbations });
  });
  // tsyringe rewords what is thrown under a constructor, so strategies are created first.
  for (const token of Object.values(Tokens)) scope.resolve(token);

  const shared = { lifecycle: Lifecycle.ContainerScoped };
  scope.register(Pacer, { useClass: Pacer }, shared);
  scope.register(Scoreboard, { useClass: Scoreboard }, shared);
  return scope.resolve(IteratedLocalSearch);
}
