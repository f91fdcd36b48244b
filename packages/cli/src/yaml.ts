import { inputError } from '@polydepot/core';
import { Document, LineCounter, parseDocument, visit } from 'yaml';

/** Reads JSON too, which is a subset. A file of nothing but comments is an empty object. */
export function parseYaml(text: string): unknown {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, logLevel: 'error' });
  const fault = [...document.errors, ...document.warnings].at(0);
  if (fault) {
    const reason =
      fault.code === 'MULTIPLE_DOCS' ? 'It holds more than one document' : fault.message;
    const { line } = lineCounter.linePos(fault.pos[0]);
    throw inputError('syntax', `line ${line}`, `This is not valid YAML or JSON. ${reason}.`);
  }
  try {
    return document.toJS() ?? {};
  } catch (error) {
    throw inputError('syntax', '', `Its aliases cannot be expanded. ${(error as Error).message}.`);
  }
}

/** Each nested object takes one line. */
export function writeYaml(value: object): string {
  const document = new Document(value);
  visit(document, {
    Map(_key, map) {
      map.flow = map !== document.contents;
    },
  });
  return document.toString({ lineWidth: 0 });
}
