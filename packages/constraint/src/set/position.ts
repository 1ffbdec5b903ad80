import * as collection from "../internal/collection.js";
import { dual } from "../internal/dual.js";
import { type SortedSet, unwrap } from "./type.js";

/** The lowest item, or `undefined`. O(log n). */
export function first<A>(set: SortedSet<A>): A | undefined {
  return collection.at(unwrap("Set.first", set), 0)?.[0];
}

/** The highest item, or `undefined`. O(log n). */
export function last<A>(set: SortedSet<A>): A | undefined {
  return collection.at(unwrap("Set.last", set), -1)?.[0];
}

/** The highest item that is at most `item`, or `undefined`. O(log n). */
export const floor = /* @__PURE__ */ dual<
  <A>(set: SortedSet<A>, item: NoInfer<A>) => A | undefined,
  <Q extends A, A = Q>(item: Q) => (set: SortedSet<A>) => A | undefined
>(2, (set, item) => collection.floor("Set.floor", unwrap("Set.floor", set), item)?.[0]);

/** The lowest item that is at least `item`, or `undefined`. O(log n). */
export const ceiling = /* @__PURE__ */ dual<
  <A>(set: SortedSet<A>, item: NoInfer<A>) => A | undefined,
  <Q extends A, A = Q>(item: Q) => (set: SortedSet<A>) => A | undefined
>(2, (set, item) => collection.ceiling("Set.ceiling", unwrap("Set.ceiling", set), item)?.[0]);

/** The item at a position, or `undefined`. A negative index counts from the end. O(log n). */
export const at = /* @__PURE__ */ dual<
  <A>(set: SortedSet<A>, index: number) => A | undefined,
  (index: number) => <A>(set: SortedSet<A>) => A | undefined
>(2, (set, index) => collection.at(unwrap("Set.at", set), index)?.[0]);

/** The position of an item, or `undefined`. O(log n). */
export const indexOf = /* @__PURE__ */ dual<
  <A>(set: SortedSet<A>, item: NoInfer<A>) => number | undefined,
  <Q extends A, A = Q>(item: Q) => (set: SortedSet<A>) => number | undefined
>(2, (set, item) => collection.indexOf("Set.indexOf", unwrap("Set.indexOf", set), item));

/** The items from `from` up to, but not including, `to`. It is lazy, and can be iterated many times. */
export const range = /* @__PURE__ */ dual<
  <A>(set: SortedSet<A>, from: NoInfer<A>, to: NoInfer<A>) => Iterable<A>,
  <Q extends A, A = Q>(from: Q, to: NoInfer<A>) => (set: SortedSet<A>) => Iterable<A>
>(3, (set, from, to) => collection.range("Set.range", unwrap("Set.range", set), from, to) as Iterable<never>);
