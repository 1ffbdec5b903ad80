import { checkFunction } from "../internal/check.js";
import { type Collection, collect, divide, select } from "../internal/collection.js";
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
 * Changes every item with `f`, and makes a new set that is sorted by `ord`. Takes O(n log n) time.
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
 * Keeps the items that pass the test. Takes O(n) time.
 *
 * The result has the same type as the set, so that `member` and `insert` still accept the same items. To narrow it with
 * a type guard, declare the type of the result.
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
>(2, (set, test) => wrap(select(unwrapFor("Set.filter", set, test), (item) => test(item)))) as {
  <A, B extends A = A>(set: SortedSet<A>, test: (item: A) => item is NoInfer<B>): SortedSet<B>;
  <A>(set: SortedSet<A>, test: (item: A) => boolean): SortedSet<A>;
  <A, B extends A = A>(test: (item: A) => item is NoInfer<B>): (set: SortedSet<A>) => SortedSet<B>;
  <A>(test: (item: A) => boolean): (set: SortedSet<A>) => SortedSet<A>;
};

/**
 * Splits a set in two: the items that pass the test, and those that fail it. Takes O(n) time.
 *
 * ```ts
 * partition(fromList([1, 5, 9], ordNumber), (n) => n > 3).map(toList); // => [[5, 9], [1]]
 * ```
 */
export const partition = /* @__PURE__ */ dual<
  <A>(set: SortedSet<A>, test: (item: A) => boolean) => readonly [SortedSet<A>, SortedSet<A>],
  <A>(test: (item: A) => boolean) => (set: SortedSet<A>) => readonly [SortedSet<A>, SortedSet<A>]
>(2, (set, test) => {
  const [passed, failed] = divide(unwrapFor("Set.partition", set, test), (item) => test(item));
  return [wrap(passed), wrap(failed)];
});

/**
 * Reduces the items to one value, from the lowest to the highest. `f` gets the item and the result so far.
 *
 * ```ts
 * foldl(fromList([1, 5, 9], ordNumber), "", (n, text) => text + n); // => "159"
 * ```
 */
export const foldl = /* @__PURE__ */ dual<
  <A, B>(set: SortedSet<A>, init: B, f: (item: A, acc: B) => B) => B,
  <A, B>(init: B, f: (item: A, acc: B) => B) => (set: SortedSet<A>) => B
>(3, (set, init, f) => foldLeft(unwrapFor("Set.foldl", set, f).root, init, (item, _, acc) => f(item, acc)));

/**
 * Like {@link foldl}, but goes from the highest item to the lowest.
 *
 * ```ts
 * foldr(fromList([1, 5, 9], ordNumber), "", (n, text) => text + n); // => "951"
 * ```
 */
export const foldr = /* @__PURE__ */ dual<
  <A, B>(set: SortedSet<A>, init: B, f: (item: A, acc: B) => B) => B,
  <A, B>(init: B, f: (item: A, acc: B) => B) => (set: SortedSet<A>) => B
>(3, (set, init, f) => foldRight(unwrapFor("Set.foldr", set, f).root, init, (item, _, acc) => f(item, acc)));
