import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decode } from '../../packages/formats/src/text/decode.ts';

const HEADER = 'id,type,x,y\n';
const UNICODE: Record<string, (text: string) => Buffer> = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
};
const WESTERN: typeof UNICODE = {
  'UTF-16LE without a mark': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
};
const SETTINGS = { seed: 1, numRuns: 300 };

it.for(Object.entries(UNICODE))('reads any text in %s, however short', ([, encode]) => {
  const texts = fc.string({ unit: 'grapheme', minLength: 1 }).filter((text) => /\S/.test(text));
  fc.assert(
    fc.property(texts, (text) => decode(encode(text)) === text),
    { ...SETTINGS, examples: [['需求,id'], ['\x1b[32mNiño']] },
  );
});

it.for(Object.entries(WESTERN))('reads accented names in %s', ([, encode]) => {
  const name = fc.constantFrom('Niño', 'Müller', 'Café', 'Åse', 'São João', 'Straße', 'Île', 'Bo');
  fc.assert(
    fc.property(
      fc.array(name, { minLength: 1 }),
      fc.constantFrom('', ',stop,1,2\n'),
      (names, end) => {
        const text = HEADER + names.join(',stop,3,4\n') + end;
        expect(decode(encode(text))).toBe(text);
      },
    ),
    SETTINGS,
  );
});

it.for(Object.entries({ ...UNICODE, ...WESTERN }))(
  'finds the one accent at the end of a long file in %s',
  ([, encode]) => {
    const text = `${HEADER}${'a,stop,1,1\n'.repeat(50_000)}Niño,stop,1,1\n`;
    expect(decode(encode(text)).slice(-14)).toBe('Niño,stop,1,1\n');
  },
);

it('does not take text with a stray zero byte for UTF-16', () => {
  expect(() => decode(Buffer.from(`${HEADER}Ni\0ño,stop,1,1\n`))).toThrow('not a text file');
});
