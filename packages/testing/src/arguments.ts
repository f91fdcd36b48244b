import { inputError, showValue } from '@polydepot/core';
import { isPlugin, PLUGIN_SHAPE } from '@polydepot/solver';

const OPTION_TYPES = {
  options: 'object',
  seed: 'number',
  workingDay: 'boolean',
  prepare: 'function',
  exactOn: 'function',
};

export function requireArgument(fits: boolean, path: string, value: unknown, wanted: string): void {
  if (!fits) throw inputError('wrong-type', path, `Found ${showValue(value)}. Give ${wanted}.`);
}

/** Other keys pass, since one object of options may serve several kinds of test. */
export function checkArguments(plugin: unknown, name: unknown, options: object): void {
  requireArgument(isPlugin(plugin), 'plugin', plugin, PLUGIN_SHAPE);
  requireArgument(typeof name === 'string', 'name', name, 'the name that the plugin registers');
  requireArgument(options === Object(options), 'options', options, 'an object');
  const given = options as Record<string, unknown>;
  for (const [key, type] of Object.entries(OPTION_TYPES)) {
    const fits = given[key] === undefined || typeof given[key] === type;
    requireArgument(fits, `options.${key}`, given[key], `a value of the type ${type}`);
  }
  const { ignores = [] } = given;
  requireArgument(Array.isArray(ignores), 'options.ignores', ignores, 'a list of features');
  const { runs = 1 } = given as { runs?: number };
  if (!Number.isInteger(runs) || runs < 1)
    throw new RangeError(`"runs" is ${runs}. Give a whole number, 1 or more.`);
}
