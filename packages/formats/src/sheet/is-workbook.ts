/** A zip archive; whether it holds a workbook shows when it is opened. */
export function isWorkbook(input: Uint8Array | string): input is Uint8Array {
  return typeof input !== 'string' && [0x50, 0x4b, 3, 4].every((byte, at) => input[at] === byte);
}
