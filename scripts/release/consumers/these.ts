import { type These, align, match } from "@scope/these";
import { type Outcome, gen, warn } from "@scope/these/outcome";

export function make(): Outcome<string, These<number, string>[]> {
  return warn(align([1, 2], ["a"]), "uneven");
}

export function use(outcome: Outcome<string, These<number, string>[]>): unknown {
  return gen(function* ($) {
    const pairs = yield* $(outcome);
    // @ts-expect-error -- the types are real: a case is missing
    match(pairs[0], { Both: () => 0 });
    return pairs.map((pair) =>
      match(pair, { This: (n) => n.toFixed(1), That: (s) => s, Both: (n, s) => s.repeat(n) }),
    );
  });
}

export const expected = { tag: "Both", left: ["uneven"], right: ["a", "2.0"] };

export const mistake = (): unknown =>
  match({} as These<0, 0>, { This: () => 0, That: () => 0, Both: () => 0 });
