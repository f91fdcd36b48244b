export { blame, InputError, inputError, type Issue, PluginError } from './errors.ts';
export { suggest } from './suggest.ts';
