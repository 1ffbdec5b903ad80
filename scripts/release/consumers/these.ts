import { type These, align, match } from "@scope/these";
import { type Outcome, type Schema, fromSchema, gen, salvageAsync, warn } from "@scope/these/outcome";

const positive: Schema<number> = {
  "~standard": {
    validate: (value) => (Number(value) > 0 ? { value } : { issues: [{ message: "too small" }] }),
  },
};

export function make(): Outcome<string, These<number, string>[]> {
  return warn(align([1, 2], ["a"]), "uneven");
}

export async function use(outcome: Outcome<string, These<number, string>[]>): Promise<unknown> {
  const labels = gen(function* ($) {
    const pairs = yield* $(outcome);
    // @ts-expect-error -- the types are real: a case is missing
    match(pairs[0], { Both: () => 0 });
    return pairs.map((pair) =>
      match(pair, { This: (n) => n.toFixed(1), That: (s) => s, Both: (n, s) => s.repeat(n) }),
    );
  });
  return [labels, await salvageAsync([1, -2, 3], (n) => fromSchema(positive, n), { concurrency: 2 })];
}

export const expected = [
  { tag: "Both", left: ["uneven"], right: ["a", "2.0"] },
  { tag: "Both", left: [{ message: "too small", path: [] }], right: [1, 3] },
];

export const mistake = (): unknown =>
  match({} as These<0, 0>, { This: () => 0, That: () => 0, Both: () => 0 });
