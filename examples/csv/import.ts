// Imports a CSV file through a schema: the good rows are kept, and each problem has its row number.
import { type Outcome, fail, fromSchema, gen, issuePath, mapProblems, salvage } from "@scope/these/outcome";
import { z } from "zod";
import { readRows } from "./rows.js";

const Player = z.object({
  name: z.string().min(1, "is empty"),
  email: z.email("is no email address"),
  level: z
    .string()
    .regex(/^\d{1,9}(\.00?)?$/, "is no whole number")
    .transform(Number),
});
type Player = z.output<typeof Player>;

const COLUMNS = Object.keys(Player.shape);

function toPlayer(header: readonly string[], fields: readonly string[]): Outcome<string, Player> {
  if (fields.slice(header.length).some(Boolean)) return fail("has more fields than the header");
  const record = Object.fromEntries(header.map((column, i) => [column, fields.at(i) ?? ""]));
  return mapProblems(fromSchema(Player, record), (issue) => {
    const column = String(issuePath(issue)[0]);
    return `${column} ${JSON.stringify(record[column])} ${issue.message}`;
  });
}

/** Fails only if the file as a whole cannot be read. Rows are numbered as in a spreadsheet. */
export function importPlayers(file: Uint8Array): Outcome<string, Player[]> {
  return gen(function* ($) {
    const rows = (yield* $(readRows(file)))
      .map((fields, i) => ({ fields, number: i + 1 }))
      .filter(({ fields }) => fields.some(Boolean));
    const header = rows.shift()?.fields.map((column) => column.toLowerCase()) ?? [];
    if (!COLUMNS.every((column) => header.filter((other) => other === column).length === 1))
      yield* $(fail(`the first row must name the columns ${COLUMNS.join(", ")}, once each`));

    return yield* $(
      salvage(rows, ({ fields, number }) =>
        mapProblems(toPlayer(header, fields), (problem) => `row ${number}: ${problem}`),
      ),
    );
  });
}
