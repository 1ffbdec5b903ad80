import { collect, divide } from "../internal/collection.js";
import { dual } from "../internal/dual.js";
import { foldLeft, foldRight } from "../internal/tree/read.js";
import type { Ord } from "../ord-type.js";
import { type SortedSet, create, unwrap, wrap } from "./type.js";

/**
 * The set of what `f` makes of each item. The new items need an Ord of their own. O(n log n).
 *
 * ```ts
 * toList(map(fromList(["to", "be", "a"], ordString), (s) => s.length, ordNumber)); // => [1, 2]
 * ```
 */
export const map = /* @__PURE__ */ dual<
  <A, B>(set: SortedSet<A>, f: (item: A) => NoInfer<B>, ord: Ord<B>) => SortedSet<B>,
  <A, B>(f: (item: A) => NoInfer<B>, ord: Ord<B>) => (set: SortedSet<A>) => SortedSet<B>
>(3, (set, f, ord) =>
  create(
    "Set.map",
    collect(unwrap("Set.map", set), (item) => f(item)),
    ord,
  ),
);

/** The items that pass the test. O(n). */
export const filter = /* @__PURE__ */ dual<
  <A>(set: SortedSet<A>, test: (item: A) => boolean) => SortedSet<A>,
  <A>(test: (item: A) => boolean) => (set: SortedSet<A>) => SortedSet<A>
>(2, (set, test) => wrap(divide(unwrap("Set.filter", set), (item) => test(item))[0]));

/** The items that pass the test, and those that fail it. O(n). */
export const partition = /* @__PURE__ */ dual<
  <A>(set: SortedSet<A>, test: (item: A) => boolean) => readonly [SortedSet<A>, SortedSet<A>],
  <A>(test: (item: A) => boolean) => (set: SortedSet<A>) => readonly [SortedSet<A>, SortedSet<A>]
>(2, (set, test) => {
  const [passed, failed] = divide(unwrap("Set.partition", set), (item) => test(item));
  return [wrap(passed), wrap(failed)];
});

/** Folds the items from the lowest to the highest. */
export const foldl = /* @__PURE__ */ dual<
  <A, B>(set: SortedSet<A>, init: B, f: (item: A, acc: B) => B) => B,
  <A, B>(init: B, f: (item: A, acc: B) => B) => (set: SortedSet<A>) => B
>(3, (set, init, f) => foldLeft(unwrap("Set.foldl", set).root, init, (item, _, acc) => f(item, acc)));

/** Folds the items from the highest to the lowest. */
export const foldr = /* @__PURE__ */ dual<
  <A, B>(set: SortedSet<A>, init: B, f: (item: A, acc: B) => B) => B,
  <A, B>(init: B, f: (item: A, acc: B) => B) => (set: SortedSet<A>) => B
>(3, (set, init, f) => foldRight(unwrap("Set.foldr", set).root, init, (item, _, acc) => f(item, acc)));
