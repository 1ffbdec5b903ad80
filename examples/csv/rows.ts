import { type Outcome, andThen, attempt, fail, ok } from "@scope/these/outcome";
import Papa from "papaparse";
import { decode, splitSeparator } from "../decode.js";

/** The first row that is not blank. A line break between quotes does not end it. */
const HEADER = /^(?:"[^"]*"|[^\n])*/;

function parse(text: string): Outcome<string, string[][]> {
  const [named, rows] = splitSeparator(text.replace(/\r\n?/g, "\n"));
  // Papa Parse looks for a separator that gives rows of equal length. It sees only the header, so bad rows cannot mislead it.
  const delimiter = named ?? Papa.parse(HEADER.exec(rows.trimStart())?.[0] ?? "").meta.delimiter;
  const { data, errors } = Papa.parse<string[]>(rows, {
    delimiter,
    transform: (field) => field.trim(),
  });
  return errors.length > 0 ? fail(`row ${(errors[0].row ?? 0) + 1}: ${errors[0].message}`) : ok(data);
}

/** The trimmed fields of each row. */
export function readRows(bytes: Uint8Array): Outcome<string, string[][]> {
  const text = attempt(
    () => decode(bytes),
    (error) => (error as Error).message,
  );
  return andThen(text, parse);
}
