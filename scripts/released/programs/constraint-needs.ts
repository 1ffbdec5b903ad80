// A generic function that asks for what it needs.
import * as C from "@scope/constraint";
import { same } from "./check.js";

export const smaller = <A>(x: A, y: A) => C.map(C.ask<C.Ord<A>>(), (ord) => (ord.compare(x, y) < 0 ? x : y));
export const summary = <A>(scores: A[]) =>
  C.gen(function* () {
    return { best: yield* C.maximum(scores), total: yield* C.concatAll(scores) };
  });
export const both = C.all({ low: C.min(3, 4), high: C.max(3, 4) });
export const provided = C.provide(C.all([C.min(3, 4), C.concat(3, 4)]), C.ordNumber);

same(C.run(smaller("z", "ä"), new Intl.Collator("de")), "ä");
same(C.run(summary([3, 9, 4]), { ...C.ordNumber, ...C.monoidSum }), { best: 9, total: 16 });
same(C.pipe(both, C.with(C.ordNumber)), { low: 3, high: 4 });
same(C.run(provided, C.monoidProduct), [3, 12]);
same(
  C.run(
    C.local(C.min(3, 4), (ord: C.Ord<number>) => C.ordReverse(ord)),
    C.ordNumber,
  ),
  4,
);
same(
  C.run(
    C.ap(
      C.pure((n: number) => n + 1),
      C.asks((env: { n: number }) => env.n),
    ),
    { n: 1 },
  ),
  2,
);
same(
  C.run(
    C.traverse([1, 5, 9], (x, i) => C.clamp(x, i, 4)),
    C.ordNumber,
  ),
  [1, 4, 4],
);

let least = C.min(9, 8);
for (const n of [7, 10]) least = C.andThen(least, (m) => C.min(m, n));
const value: C.Value<typeof least> = C.run(least, C.ordNumber satisfies C.Needs<typeof least>);
same(value, 7);
