import { inputError, messageOf } from '@polydepot/core';
import { type ColumnMapping, decode, type NamedInput } from '@polydepot/formats';
import { SIZE_LIMITS } from '@polydepot/mdvrp';
import { parse } from 'yaml';

/** YAML or JSON. What it says is checked when a table is read with it. */
export function readMapping({ name, content }: NamedInput): ColumnMapping {
  const most = SIZE_LIMITS.configKibibytes;
  try {
    if (content.length > 1024 * most) throw new Error(`It is larger than ${most} KiB`);
    return (parse(decode(content), { logLevel: 'error' }) ?? {}) as ColumnMapping;
  } catch (error) {
    const cause = messageOf(error).split('\n')[0].replace(/[.:]$/, '');
    const message = `${cause}. Mend it, or remove it and choose the meanings under "Rows and columns".`;
    throw inputError('bad-mapping', '', message, name);
  }
}
