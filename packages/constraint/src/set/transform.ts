import { checkFunction } from "../internal/check.js";
import { type Collection, collect, divide } from "../internal/collection.js";
import { dual } from "../internal/dual.js";
import { foldLeft, foldRight } from "../internal/tree/read.js";
import type { Ord } from "../ord-type.js";
import { type SortedSet, create, unwrap, wrap } from "./type.js";

/** `unwrap`, for a function that also takes the callback `f`. */
function unwrapFor<A>(caller: string, set: SortedSet<A>, f: unknown): Collection<A, undefined> {
  const c = unwrap(caller, set);
  checkFunction(caller, f);
  return c;
}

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
    collect(unwrapFor("Set.map", set, f).root, (item) => f(item)),
    ord,
  ),
);

/**
 * The items that pass the test. O(n). A set of a narrower type takes fewer items in `member` and `insert`, so a type
 * guard narrows the result only where that is declared.
 *
 * ```ts
 * const mixed = fromList([2, null, 1], ordMaybe(ordNumber));
 * const numbers: SortedSet<number> = filter(mixed, (n): n is number => n !== null);
 * toList(numbers); // => [1, 2]
 * ```
 */
export const filter = /* @__PURE__ */ dual<
  <A>(set: SortedSet<A>, test: (item: A) => boolean) => SortedSet<A>,
  unknown
>(2, (set, test) => wrap(divide(unwrapFor("Set.filter", set, test), (item) => test(item))[0])) as {
  <A, B extends A = A>(set: SortedSet<A>, test: (item: A) => item is NoInfer<B>): SortedSet<B>;
  <A>(set: SortedSet<A>, test: (item: A) => boolean): SortedSet<A>;
  <A, B extends A = A>(test: (item: A) => item is NoInfer<B>): (set: SortedSet<A>) => SortedSet<B>;
  <A>(test: (item: A) => boolean): (set: SortedSet<A>) => SortedSet<A>;
};

/** The items that pass the test, and those that fail it. O(n). */
export const partition = /* @__PURE__ */ dual<
  <A>(set: SortedSet<A>, test: (item: A) => boolean) => readonly [SortedSet<A>, SortedSet<A>],
  <A>(test: (item: A) => boolean) => (set: SortedSet<A>) => readonly [SortedSet<A>, SortedSet<A>]
>(2, (set, test) => {
  const [passed, failed] = divide(unwrapFor("Set.partition", set, test), (item) => test(item));
  return [wrap(passed), wrap(failed)];
});

/** Folds the items from the lowest to the highest. */
export const foldl = /* @__PURE__ */ dual<
  <A, B>(set: SortedSet<A>, init: B, f: (item: A, acc: B) => B) => B,
  <A, B>(init: B, f: (item: A, acc: B) => B) => (set: SortedSet<A>) => B
>(3, (set, init, f) => foldLeft(unwrapFor("Set.foldl", set, f).root, init, (item, _, acc) => f(item, acc)));

/** Folds the items from the highest to the lowest. */
export const foldr = /* @__PURE__ */ dual<
  <A, B>(set: SortedSet<A>, init: B, f: (item: A, acc: B) => B) => B,
  <A, B>(init: B, f: (item: A, acc: B) => B) => (set: SortedSet<A>) => B
>(3, (set, init, f) => foldRight(unwrapFor("Set.foldr", set, f).root, init, (item, _, acc) => f(item, acc)));
