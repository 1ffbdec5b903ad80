// Just enough of a CSV reader for the import beside it.
import { type Outcome, fail, ok } from "@scope/these/outcome";

function decode(bytes: Uint8Array): Outcome<string, string> {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes("\0")) return ok(text);
  } catch {
    // Refused below.
  }
  return fail("the file is not Unicode text: save it as CSV UTF-8");
}

/** The trimmed fields of each row. The separator is the first comma, semicolon or tab. */
export function readRows(bytes: Uint8Array): Outcome<string, string[][]> {
  const decoded = decode(bytes);
  if (decoded.tag === "This") return decoded;
  const separator = /[,;\t]/.exec(decoded.right)?.[0] ?? ",";
  const text = `${decoded.right.replace(/\r\n?/g, "\n")}\n`;
  const field = new RegExp(
    `(?: *"([^"]*(?:""[^"]*)*)" *|(?! *")([^${separator}\n]*))([${separator}\n])`,
    "y",
  );
  const rows: string[][] = [[]];
  while (field.lastIndex < text.length) {
    const match = field.exec(text);
    if (match === null) return fail(`row ${rows.length}: a quoted field is not closed where it ends`);
    rows[rows.length - 1].push((match.at(1)?.replaceAll('""', '"') ?? match[2]).trim());
    if (match[3] === "\n") rows.push([]);
  }
  return ok(rows);
}
