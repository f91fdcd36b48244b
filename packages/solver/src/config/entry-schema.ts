import {
  type OptionSpec,
  type OptionSpecs,
  PluginError,
  showValue,
  suggest,
} from '@polydepot/core';
import { z } from 'zod';
import type { FullEntry, KindName } from './config.ts';

const OPTION_TYPES: readonly string[] = ['number', 'integer', 'boolean', 'string'];

interface Declaration {
  readonly plugin: string;
  readonly definition: { readonly name: string; readonly options?: OptionSpecs };
}

function valueSchema(spec: OptionSpec): z.ZodType {
  if (spec.type === 'boolean') return z.boolean();
  if (spec.type === 'string') return spec.choices ? z.enum(spec.choices) : z.string();
  let schema = spec.type === 'integer' ? z.int() : z.number();
  if (spec.min !== undefined) schema = schema.min(spec.min);
  if (spec.above !== undefined) schema = schema.gt(spec.above);
  if (spec.max !== undefined) schema = schema.max(spec.max);
  return schema;
}

function optionSchema(spec: OptionSpec, fault: (detail: string) => PluginError): z.ZodType {
  if (!OPTION_TYPES.includes(spec?.type)) {
    const advice = suggest(String(spec?.type), OPTION_TYPES);
    throw fault(`has the type ${showValue(spec?.type)}. ${advice}`);
  }
  const schema = valueSchema(spec);
  if (spec.default === undefined) return spec.required ? schema : schema.optional();
  if (schema.safeParse(spec.default).success) return schema.default(spec.default);
  throw fault(`does not allow its own default, ${showValue(spec.default)}.`);
}

/** Validates an entry for one strategy or rule, and fills in its defaults. */
export function entrySchema(
  kind: KindName,
  { plugin, definition }: Declaration,
): z.ZodType<FullEntry> {
  const options = Object.entries(definition.options ?? {}).map(
    ([name, spec]): [string, z.ZodType] => {
      const fault = (detail: string): PluginError =>
        new PluginError(plugin, `the option "${name}" of "${definition.name}" ${detail}`);
      return [name, optionSchema(spec, fault).describe(spec.description)];
    },
  );
  if (kind === 'perturbation') options.unshift(['weight', z.number().positive().default(1)]);
  return z.strictObject({ use: z.string(), ...Object.fromEntries(options) });
}
