import { type Outcome, andThen, attempt, fail, ok } from "@scope/these/outcome";
import Papa from "papaparse";
import { decode } from "../decode.js";

function parse(text: string): Outcome<string, string[][]> {
  // The separator is the first that the header has. Papa's own guess fails where rows differ in length.
  const delimiter = /[,;\t]/.exec(text)?.[0] ?? ",";
  // Excel does not count a first line such as "sep=;" as a row.
  const rows = text.replace(/\r\n?/g, "\n").replace(/^sep=.\n/, "");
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
