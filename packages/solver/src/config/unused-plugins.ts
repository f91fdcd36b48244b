import type { Plugin, RuleChooser } from '@polydepot/mdvrp';
import { choicesOf } from './joining.ts';
import type { Setup } from './setup.ts';

/**
 * The same setup, which also warns once of each plugin that has no effect. That
 * depends on the problem and the rules in force, so the warning waits until the run has chosen them.
 */
export function warnOfUnusedPlugins(
  setup: Setup,
  plugins: readonly Plugin[],
  warn: (message: string) => void,
): Setup {
  const { host, recipe } = setup;
  const strategies = choicesOf(recipe);
  // These work without being named.
  const unnamed = [
    ...host.registered('reader'),
    ...host.registered('writer'),
    ...(['neighbourhood', 'perturbation', 'control'] as const).flatMap((kind) =>
      host.registered(kind).filter(({ definition }) => definition.joins !== undefined),
    ),
  ];
  const suspects = plugins
    .map(({ name }) => name)
    .filter((name) => !host.listens(name) && !unnamed.some(({ plugin }) => plugin === name));
  let isFirst = true;
  return {
    ...setup,
    chooseRules(instance): ReturnType<RuleChooser> {
      const rules = setup.chooseRules(instance);
      if (!isFirst) return rules;
      isFirst = false;
      for (const name of suspects) {
        if ([...strategies, ...rules].some(({ plugin }) => plugin === name)) continue;
        warn(
          `The plugin "${name}" is loaded, but nothing of it is used. Name its strategies or rules in the configuration, or give the problem the data that its rules read.`,
        );
      }
      return rules;
    },
  };
}
