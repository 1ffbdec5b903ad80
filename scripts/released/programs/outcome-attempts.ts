// Loading saved games, some of which are damaged.
import * as C from "@scope/constraint";
import * as T from "@scope/these";
import * as O from "@scope/these/outcome";
import { same, throws } from "./check.js";

export const load = (text: string) =>
  O.attempt(
    () => JSON.parse(text) as number[],
    () => "damaged",
  );
let saved = load("[1]");
same(O.getOrThrow(saved), [1]);
saved = O.This(["deleted"]);
same(
  O.getOrElse(saved, (problems) => problems.join()),
  "deleted",
);
same(["[2]", "["].map(load).map(O.getOrElse(() => [0])), [[2], [0]]);
same(
  C.pipe(
    load("["),
    O.getOrElse((problems) => problems[0]?.length),
  ),
  7,
);
throws(() => O.getOrThrow(load("[")), AggregateError);

export const tried = [O.attempt(() => 1)];
same(tried.map(O.getOrThrow), [1]);
same(
  O.attempt<number, string>(() => 1, String),
  O.ok(1),
);
same(await O.attemptAsync(() => Promise.reject(new Error("offline")), String), O.fail("Error: offline"));
same(await O.attemptAsync(async () => 1), O.ok(1));

const issues: O.SchemaIssue[] = [{ message: "bad", path: [{ key: "rows" }, 0] }];
same(issues.map(O.issuePath), [["rows", 0]]);
same(
  [undefined, "text", T.This(1)].filter(T.isThis).map((t) => t.left + 1),
  [2],
);
