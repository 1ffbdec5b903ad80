import type { Eq } from "../eq.js";
import { open } from "../internal/collection.js";
import * as combine from "../internal/combine.js";
import { dual } from "../internal/dual.js";
import { type SortedSet, unwrap, wrap } from "./type.js";

/**
 * The items of both; of equal ones, the left's. Like every function of two sets, it goes by the left one's Ord.
 * For m items on the right, or on the smaller side if they share an Ord, it takes O(m log n).
 */
export const union = /* @__PURE__ */ dual<
  <A>(left: SortedSet<A>, right: SortedSet<A>) => SortedSet<A>,
  <A>(right: SortedSet<A>) => (left: SortedSet<A>) => SortedSet<A>
>(2, (a, b) =>
  wrap(combine.union("Set.union", unwrap("Set.union", a), unwrap("Set.union", b), () => undefined)),
);

/** The left's items that the right has too. */
export const intersect = /* @__PURE__ */ dual<
  <A>(left: SortedSet<A>, right: SortedSet<A>) => SortedSet<A>,
  <A>(right: SortedSet<A>) => (left: SortedSet<A>) => SortedSet<A>
>(2, (a, b) =>
  wrap(combine.intersect("Set.intersect", unwrap("Set.intersect", a), unwrap("Set.intersect", b))),
);

/** The left's items that the right lacks. */
export const diff = /* @__PURE__ */ dual<
  <A>(left: SortedSet<A>, right: SortedSet<A>) => SortedSet<A>,
  <A>(right: SortedSet<A>) => (left: SortedSet<A>) => SortedSet<A>
>(2, (a, b) => wrap(combine.diff("Set.diff", unwrap("Set.diff", a), unwrap("Set.diff", b))));

/** Sets are equal when they have the same items, whatever order those were inserted in. */
export function eqSet(): Eq<{ readonly "~set": unknown }> {
  // The type in the result fits a set with items of any type.
  const caller = "Set.eqSet";
  return {
    eq: (a, b) => combine.sameEntries(caller, open(caller, "Set", a), open(caller, "Set", b), () => true),
  };
}
