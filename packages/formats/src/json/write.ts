function isContainer(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function holdsRecords(value: unknown): boolean {
  if (Array.isArray(value)) return isContainer(value[0]);
  return isContainer(value) && Object.values(value).some(holdsRecords);
}

function layOut(value: unknown, indent: string): string {
  if (indent !== '' && !holdsRecords(value)) return JSON.stringify(value) ?? 'null';
  const inner = `${indent}  `;
  const wrap = (open: string, items: string[], close: string): string =>
    `${open}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${close}`;
  if (Array.isArray(value))
    return wrap(
      '[',
      value.map((item) => layOut(item, inner)),
      ']',
    );
  const members = Object.entries(value as object)
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => `${JSON.stringify(key)}: ${layOut(member, inner)}`);
  return wrap('{', members, '}');
}

/** JSON with a line for each stop, visit or matrix row, so that large files stay readable. */
export function writeJson(document: object): string {
  return `${layOut(document, '')}\n`;
}
