// An import through a schema, with several kinds of problem.
import * as C from "@scope/constraint";
import * as T from "@scope/these";
import * as O from "@scope/these/outcome";
import { same } from "./check.js";

const Level: O.Schema<number> = {
  "~standard": {
    validate: (input) =>
      typeof input === "number" ? { value: input } : { issues: [{ message: "bad", path: ["level"] }] },
  },
};
export const levels = O.salvage([3, "x"], (row, i) =>
  O.mapProblems(O.fromSchema(Level, row), (issue) => `${i} ${issue.message}`),
);
same([levels.right.length, levels.left], [1, ["1 bad"]]);
let rows: O.Outcome<string, number[]> = levels;
rows = O.strict(rows);
same(rows.tag, "This");
const kept: O.Kept<string, number[]> = O.upToFailure([1], O.ok);
same(kept.right, [1]);

export const mixed = O.validate([1, 2, 3], (n) =>
  n === 1 ? O.fail("text") : n === 2 ? O.fail({ code: n }) : O.ok(n),
);
same(mixed.left, ["text", { code: 2 }]);

const options: O.AsyncOptions = { concurrency: 2, signal: new AbortController().signal };
export const loaded = await O.salvageAsync([1, "x", 3], (row) => O.fromSchemaAsync(Level, row), options);
same(loaded.right, [1, 3]);
async function* lines() {
  yield* [1, 2];
}
same(await O.traverseAsync<number, never, number>(lines(), async (n, i) => O.ok(n + i)), O.ok([1, 3]));
same(await O.validateAsync([Promise.resolve(O.ok(1))], (promise) => promise), O.ok([1]));
same(await O.upToFailureAsync(new Blob(["abc"]).stream(), (chunk) => O.ok(chunk.length)), O.ok([3]));
same(T.semigroupThese(C.monoidSum, C.monoidString).concat(T.This(1), T.Both(2, "a")), T.Both(3, "a"));
same([...T.alignSorted([1], [1], C.ordNumber)], [T.Both(1, 1)]);
