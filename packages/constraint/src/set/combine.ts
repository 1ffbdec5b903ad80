import type { Eq } from "../eq-type.js";
import { ABSENT, open } from "../internal/collection.js";
import * as combine from "../internal/combine.js";
import { dual } from "../internal/dual.js";
import { forEachUnshared } from "../internal/pair.js";
import { sameContent } from "../internal/structural/compare.js";
import { union as unite } from "../internal/union.js";
import { type SortedSet, unwrap, wrap } from "./type.js";

/**
 * Merges two sets. If both have an equal item, the one from `left` is used.
 *
 * Every function that takes two sets uses the Ord of the first, and is fastest if both use the same Ord object. Then
 * this one takes O(m log n) time at most, where m is the size of the smaller set. It skips the parts that two versions
 * of one set share, and takes O(log n) time if the items do not interleave.
 *
 * ```ts
 * toList(union(fromList([1, 3], ordNumber), fromList([2, 3], ordNumber))); // => [1, 2, 3]
 * ```
 */
export const union = /* @__PURE__ */ dual<
  <A>(left: SortedSet<A>, right: SortedSet<A>) => SortedSet<A>,
  <A>(right: SortedSet<A>) => (left: SortedSet<A>) => SortedSet<A>
>(2, (a, b) => wrap(unite("Set.union", unwrap("Set.union", a), unwrap("Set.union", b))));

/**
 * Keeps the items of `left` that are also in `right`. It skips the parts that two versions of one set share.
 *
 * ```ts
 * toList(intersect(fromList([1, 5, 9], ordNumber), fromList([5, 7], ordNumber))); // => [5]
 * ```
 */
export const intersect = /* @__PURE__ */ dual<
  <A>(left: SortedSet<A>, right: SortedSet<A>) => SortedSet<A>,
  <A>(right: SortedSet<A>) => (left: SortedSet<A>) => SortedSet<A>
>(2, (a, b) =>
  wrap(combine.intersect("Set.intersect", unwrap("Set.intersect", a), unwrap("Set.intersect", b))),
);

/**
 * Keeps the items of `left` that are not in `right`. It skips the parts that two versions of one set share.
 *
 * ```ts
 * toList(diff(fromList([1, 5, 9], ordNumber), fromList([5, 7], ordNumber))); // => [1, 9]
 * ```
 */
export const diff = /* @__PURE__ */ dual<
  <A>(left: SortedSet<A>, right: SortedSet<A>) => SortedSet<A>,
  <A>(right: SortedSet<A>) => (left: SortedSet<A>) => SortedSet<A>
>(2, (a, b) => wrap(combine.diff("Set.diff", unwrap("Set.diff", a), unwrap("Set.diff", b))));

/**
 * Tells whether every item of `left` is also in `right`.
 *
 * ```ts
 * isSubset(singleton(5, ordNumber), fromList([1, 5, 9], ordNumber)); // => true
 * ```
 */
export const isSubset = /* @__PURE__ */ dual<
  <A>(left: SortedSet<A>, right: SortedSet<A>) => boolean,
  <A>(right: SortedSet<A>) => (left: SortedSet<A>) => boolean
>(2, (a, b) => combine.isSubset("Set.isSubset", unwrap("Set.isSubset", a), unwrap("Set.isSubset", b)));

/**
 * Lists the items that were added and removed between two sets, in order. If one set was made by editing the other, the
 * time depends on the number of edits, not on the size.
 *
 * An item may have been replaced by one that the Ord calls equal, such as a player with the same id and a new name. If
 * their content differs, as `eqStructural` sees it, the old one is in `removed` and the new one is in `added`. So to
 * apply the changes, remove first and then add.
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
  forEachUnshared(caller, unwrap(caller, before), unwrap(caller, after), (item, left, right, rightItem) => {
    if (left === right && sameContent(item, rightItem)) return;
    if (left !== ABSENT) removed.push(item);
    if (right !== ABSENT) added.push(rightItem);
  });
  return { added, removed };
});

/**
 * Makes an Eq for sets, which are equal if they have the same items. The order of insertion does not matter. It skips
 * the parts that two versions of one set share.
 *
 * ```ts
 * eqSet().eq(fromList([1, 2], ordNumber), fromList([2, 1], ordNumber)); // => true
 * ```
 */
export function eqSet(): Eq<{ readonly "~set": unknown }> {
  // The type in the result fits a set with items of any type.
  const caller = "Set.eqSet";
  return {
    eq: (a, b) => combine.sameEntries(caller, open(caller, "Set", a), open(caller, "Set", b), () => true),
  };
}
