import { type InputError, inputError, showValue } from '@polydepot/core';
import { lineAt, surveyJson } from './survey.ts';
import { findSyntaxFault } from './syntax.ts';

export function isJson(text: string): boolean {
  // A comment or a Markdown fence may come first; it is then reported as a fault in the JSON.
  // A word in brackets is a table's title.
  return /^\s*(?:\{|\[(?!\p{L})|\/[/*]|```json)/u.test(text);
}

function syntaxError(text: string): InputError {
  const { offset, expected } = findSyntaxFault(text);
  const rest = text.slice(offset, offset + 30).split('\n')[0];
  const found =
    rest === '' ? 'the file ends. It may have been cut short' : `found ${showValue(rest)}`;
  const line = lineAt(text, Math.min(offset, text.trimEnd().length));
  return inputError('syntax', line, `This is not valid JSON: expected ${expected}, but ${found}.`);
}

export function parseJson(text: string): unknown {
  const repeatedKey = surveyJson(text);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw syntaxError(text);
  }
  if (repeatedKey) throw repeatedKey;
  return value;
}
