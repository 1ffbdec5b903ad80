/** How a zip archive begins, such as .xlsx or .ods, and how an .xls does. */
const WORKBOOKS = ["80,75,3,4", "208,207,17,224"];

/** The text of a file. Its byte-order mark picks the encoding, which is UTF-8 if there is none. */
export function decode(bytes: Uint8Array): string {
  if (WORKBOOKS.includes(bytes.subarray(0, 4).join()))
    throw new TypeError(
      "the file is a workbook or an archive, and not text: if it is a spreadsheet, save it as CSV",
    );
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new TypeError(`the file is not valid ${encoding.toUpperCase()} text: save it as UTF-8`, { cause });
  }
}

/** Excel may name the separator on a first line, such as `sep=;`, which is not a row. */
export function splitSeparator(text: string): [separator: string | undefined, rows: string] {
  const found = /^("?)sep=(.)\1\n/i.exec(text);
  return [found?.[2], text.slice(found?.[0].length)];
}
