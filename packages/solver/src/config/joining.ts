import { blame, type Choice, type Kind, type Registered } from '@polydepot/core';
import type { Automatic, RoutingContext } from '@polydepot/mdvrp';
import type { Setup } from './setup.ts';

/** The recipe with the strategies that the problem's features need, whether it lists them or not. */
export function recipeFor(
  context: RoutingContext,
  { host, recipe, standby }: Pick<Setup, 'host' | 'recipe' | 'standby'>,
): Setup['recipe'] {
  function joined<Of extends Kind<unknown, unknown>>(
    listed: readonly Choice<Of>[],
    registered: readonly (Registered<Of> & { definition: Automatic })[],
  ): Choice<Of>[] {
    const joining = registered.filter(({ plugin, definition }) => {
      if (listed.some((choice) => choice.definition === definition)) return false;
      try {
        return definition.joins?.(context);
      } catch (error) {
        throw blame(plugin, `"${definition.name}"`, error);
      }
    });
    const choiceOf = (each: Registered<Of>): Choice<Of> =>
      (standby.find(({ definition }) => definition === each.definition) as
        Choice<Of> | undefined) ?? { ...each, options: {} };
    return [...listed, ...joining.map(choiceOf)];
  }
  return {
    ...recipe,
    neighbourhoods: joined(recipe.neighbourhoods, host.registered('neighbourhood')),
    perturbations: joined(recipe.perturbations, host.registered('perturbation')),
    controls: joined(recipe.controls, host.registered('control')),
  };
}

/** Every choice of a recipe, those inside others too. */
export function choicesOf(recipe: Setup['recipe']): Choice<Kind<unknown, unknown>>[] {
  type Any = Choice<Kind<unknown, unknown>>;
  const withParts = (choice: Any): Any[] => [
    choice,
    ...Object.values(choice.parts ?? {}).flatMap(withParts),
  ];
  return Object.values<Any | readonly Any[] | undefined>({ ...recipe })
    .flatMap((each) => each ?? [])
    .flatMap(withParts);
}
