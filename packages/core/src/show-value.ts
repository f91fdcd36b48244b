const CHARACTERS_SHOWN = 60;
const ITEMS_SHOWN = 6;

function showScalar(value: unknown): string {
  if (Array.isArray(value)) return '[...]';
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return 'an object';
  if (typeof value !== 'string') return String(value);
  const cut = value.length > CHARACTERS_SHOWN;
  return JSON.stringify(cut ? `${value.slice(0, CHARACTERS_SHOWN)}...` : value);
}

/** A value as a message quotes it: on one short line, however large or circular it is. */
export function showValue(value: unknown): string {
  if (!Array.isArray(value)) return showScalar(value);
  const items = value.slice(0, ITEMS_SHOWN).map(showScalar);
  if (value.length > ITEMS_SHOWN) items.push('...');
  return `[${items.join(', ')}]`;
}
