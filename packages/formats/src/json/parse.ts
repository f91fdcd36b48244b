import { type InputError, inputError, showValue } from '@polydepot/core';
import { findSyntaxFault } from './syntax.ts';

export function isJson(text: string): boolean {
  // A comment or a Markdown fence may come first; it is then reported as a fault in the JSON.
  // A word in brackets is a table's title.
  return /^\s*(?:\{|\[(?!\p{L})|\/[/*]|```json)/u.test(text);
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

function syntaxError(text: string): InputError {
  const { offset, expected } = findSyntaxFault(text);
  const rest = text.slice(offset, offset + 30).split('\n')[0];
  const found =
    rest === '' ? 'the file ends. It may have been cut short' : `found ${showValue(rest)}`;
  const line = lineAt(text, Math.min(offset, text.trimEnd().length));
  return inputError(
    'syntax',
    `line ${line}`,
    `This is not valid JSON: expected ${expected}, but ${found}.`,
  );
}

/** `JSON.parse` keeps the last of two equal keys, which would drop data without a word. */
function refuseRepeatedKeys(text: string): void {
  const open: Map<string, number>[] = [];
  const tokens = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g;
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    if (match[0] === '{') open.push(new Map());
    else if (match[0] === '}') open.pop();
    else if (match[2]) {
      const keys = open[open.length - 1];
      const first = keys.get(match[1]);
      if (first !== undefined) {
        throw inputError(
          'duplicate-key',
          `line ${lineAt(text, match.index)}`,
          `The key ${match[1]} is already in this object, on line ${lineAt(text, first)}. Keep one.`,
        );
      }
      keys.set(match[1], match.index);
    }
  }
}

export function parseJson(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw syntaxError(text);
  }
  refuseRepeatedKeys(text);
  return value;
}
