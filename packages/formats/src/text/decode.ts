import { inputError } from '@polydepot/core';

function decodeBytes(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // Every format opens with ASCII, so a zero byte gives away UTF-16 that has no byte-order mark.
  if ((first === 0xff && second === 0xfe) || second === 0)
    return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0)
    return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Unless it streams, Node 20 decodes this as Latin-1, which has no € or curly quotes.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** The file's text, with `\n` line ends and without byte-order or end-of-file marks. */
export function decode(input: Uint8Array | string): string {
  const decoded = typeof input === 'string' ? input : decodeBytes(input);
  if (decoded.includes('\0')) {
    throw inputError(
      'binary',
      '',
      'This is not a text file. If it is compressed, unpack it; otherwise save it as .xlsx or as UTF-8 text.',
    );
  }
  const end = decoded.endsWith('\x1a') ? -1 : undefined;
  const text = decoded
    .slice(0, end)
    .replace(/^\ufeff+/, '')
    .replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)));
  if (!/\S/.test(text)) throw inputError('empty', 'line 1', 'The file is empty.');
  return text;
}
