import type { Eq } from "../eq-type.js";
import { ABSENT, open } from "../internal/collection.js";
import * as combine from "../internal/combine.js";
import { dual } from "../internal/dual.js";
import { type SortedSet, unwrap, wrap } from "./type.js";

/**
 * The items of both; of equal ones, the left's. Like every function of two sets, it goes by the left one's Ord.
 * For m items on the right, or on the smaller side if they share an Ord, it takes O(m log n). It passes over what two
 * versions of one set share.
 */
export const union = /* @__PURE__ */ dual<
  <A>(left: SortedSet<A>, right: SortedSet<A>) => SortedSet<A>,
  <A>(right: SortedSet<A>) => (left: SortedSet<A>) => SortedSet<A>
>(2, (a, b) => wrap(combine.union("Set.union", unwrap("Set.union", a), unwrap("Set.union", b))));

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

/** Whether the right has every item of the left. */
export const isSubset = /* @__PURE__ */ dual<
  <A>(left: SortedSet<A>, right: SortedSet<A>) => boolean,
  <A>(right: SortedSet<A>) => (left: SortedSet<A>) => boolean
>(2, (a, b) => combine.isSubset("Set.isSubset", unwrap("Set.isSubset", a), unwrap("Set.isSubset", b)));

/**
 * The items that only `after` has, and those that only `before` has, each in order. Between versions of one set, the
 * cost follows the edits and not the size.
 *
 * ```ts
 * const before = fromList([1, 2], ordNumber);
 * changes(before, insert(remove(before, 1), 3)); // => { added: [3], removed: [1] }
 * ```
 */
export const changes = /* @__PURE__ */ dual<
  <A>(before: SortedSet<A>, after: SortedSet<A>) => { added: A[]; removed: A[] },
  <A>(after: SortedSet<A>) => (before: SortedSet<A>) => { added: A[]; removed: A[] }
>(2, <A>(before: SortedSet<A>, after: SortedSet<A>) => {
  const caller = "Set.changes";
  const [added, removed]: A[][] = [[], []];
  combine.forEachChange(caller, unwrap(caller, before), unwrap(caller, after), (item, left) =>
    (left === ABSENT ? added : removed).push(item),
  );
  return { added, removed };
});

/**
 * Sets are equal when they have the same items, whatever order those were inserted in. It passes over what two versions
 * share.
 */
export function eqSet(): Eq<{ readonly "~set": unknown }> {
  // The type in the result fits a set with items of any type.
  const caller = "Set.eqSet";
  return {
    eq: (a, b) => combine.sameEntries(caller, open(caller, "Set", a), open(caller, "Set", b), () => true),
  };
}
