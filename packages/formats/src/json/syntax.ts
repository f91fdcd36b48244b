export interface SyntaxFault {
  readonly offset: number;
  readonly expected: string;
}

const SPACE = /[ \t\n]*/y;
const CHARACTERS = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;

/** Where text that `JSON.parse` refused goes wrong. Engines word that differently, or omit it. */
export function findSyntaxFault(text: string): SyntaxFault {
  let offset = 0;
  const skip = (pattern: RegExp): boolean => {
    pattern.lastIndex = offset;
    const found = pattern.test(text);
    if (found) offset = pattern.lastIndex;
    return found;
  };
  const take = (token: RegExp | string): boolean => {
    skip(SPACE);
    if (typeof token !== 'string') return skip(token);
    const found = text[offset] === token;
    if (found) offset++;
    return found;
  };
  // In steps, since one pattern would run out of stack on a very long string.
  const takeString = (): boolean => {
    if (!take('"')) return false;
    const start = offset - 1;
    do skip(CHARACTERS);
    while (skip(ESCAPE));
    const closed = text[offset] === '"';
    offset = closed ? offset + 1 : start;
    return closed;
  };
  const fault = (expected: string): SyntaxFault => ({ offset, expected });

  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === '}') {
      if (!takeString()) return fault('a key in double quotes');
      if (!take(':')) return fault('a colon');
    }
    const opened = take('{') ? '}' : take('[') ? ']' : undefined;
    if (opened && !take(opened)) {
      closers.push(opened);
      continue;
    }
    if (!opened && !takeString() && !take(LITERAL)) return fault('a value');
    while (closers.length > 0 && take(closers[closers.length - 1])) closers.pop();
    skip(SPACE);
    if (closers.length === 0) return fault('the end of the file');
    if (!take(',')) return fault(`a comma or ${closers.at(-1)}`);
  }
}
