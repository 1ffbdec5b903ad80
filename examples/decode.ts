/** The text of a file. Its byte-order mark picks the encoding, which is UTF-8 if there is none. */
export function decode(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new TypeError(`the file is not valid ${encoding.toUpperCase()} text: save it as UTF-8`, { cause });
  }
}
