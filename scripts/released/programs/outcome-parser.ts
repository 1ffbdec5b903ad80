// Parsing with warnings.
import * as C from "@scope/constraint";
import * as O from "@scope/these/outcome";
import { same } from "./check.js";

export function parse(text: string): O.Outcome<string, number> {
  const n = Number(text);
  if (Number.isNaN(n)) return O.fail(`bad ${text}`);
  return Number.isInteger(n) ? O.ok(n) : O.warn(Math.round(n), `rounded ${text}`);
}
export const area = O.gen(function* ($) {
  return (yield* $(parse("2.4"))) * (yield* $<string, number>(parse("3")));
});
same(area, O.warn(6, "rounded 2.4"));
same(O.all({ x: parse("a"), y: parse("b") }), O.fail("bad a", "bad b"));

const input = ["1", "x", "3.2"];
same(O.traverse(input, parse), O.fail("bad x"));
same(O.validate<string, string, number>(input, parse), O.fail("bad x", "rounded 3.2"));
same(O.upToFailure(input, parse), O.warn([1], "bad x"));
const kept = O.salvage(input, parse);
same(kept.tag === "This" ? kept.left : kept.right, [1, 3]);
same(
  input
    .map(parse)
    .map(O.strict)
    .map(O.toResult)
    .map((result) => result.ok),
  [true, false, false],
);

let total = parse("1");
total = O.andThen(total, (n) => O.warn(n + 1, "added"));
total = O.map<string, number, number>(total, (n) => n * 2);
total = O.recover(O.strict(total), (problems) => O.ok(problems.length));
same(total, O.warn(1, "added"));
same(
  C.pipe(
    parse("2"),
    O.andThen((n) => parse(`${n}.5`)),
    O.map(String),
  ),
  O.warn("3", "rounded 2.5"),
);

const results: O.Result<string, number>[] = [
  { ok: true, value: 1 },
  { ok: false, error: "e" },
];
same(results.map(O.fromResult), [O.ok(1), O.fail("e")]);
const problem: O.Problem<typeof area> = "text";
const value: O.Value<typeof area> = 1;
same(
  await O.genAsync(async function* ($) {
    return yield* $(Promise.resolve(O.warn(value, problem)));
  }),
  O.warn(1, "text"),
);
