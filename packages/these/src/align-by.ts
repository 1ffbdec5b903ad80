import { dual } from "./internal/dual.js";
import { joinByKey } from "./internal/join-by-key.js";
import type { These } from "./these.js";

/** Only a call that has both lists lacks a function in second place. */
const hasBothLists = (_: unknown, second: unknown): boolean => typeof second !== "function";

/**
 * Joins two lists by a unique key, such as an id. The result is a Map with the keys of `lefts` in their order, and then
 * the keys that only `rights` has.
 *
 * If `lefts` is the old list and `rights` is the new one, This means removed, That means added, and Both means kept.
 * Throws a `RangeError` if a key appears twice in one list. For keys that repeat, use {@link alignGroups}.
 *
 * Arrays, typed arrays, Buffers and Dates match by content, also in the result's `get` and `has`, so a composite key is
 * an array. Any other object matches only itself, and one that the key function makes anew on each call is a
 * `TypeError`. So is a key of `undefined`, `null`, `NaN` or an invalid Date that two items share.
 *
 * ```ts
 * const joined = alignBy(["ann", "bob"], ["Bob"], (name) => name, (name) => name.toLowerCase());
 * [...joined.values()]; // => [This("ann"), Both("bob", "Bob")]
 *
 * const place = (unit: { x: number; y: number }) => [unit.x, unit.y];
 * alignBy([{ x: 1, y: 2 }], [{ x: 1, y: 2 }], place, place).get([1, 2])?.tag; // => "Both"
 * ```
 *
 * @param keyLeft Gives the key of an item of `lefts`.
 * @param keyRight Gives the key of an item of `rights`.
 */
export const alignBy = /* @__PURE__ */ dual<
  <A, B, K>(
    lefts: Iterable<A>,
    rights: Iterable<B>,
    keyLeft: (item: A) => K,
    keyRight: (item: B) => K,
  ) => Map<K, These<A, B>>,
  <A, B, K>(
    rights: Iterable<B>,
    keyLeft: (item: A) => K,
    keyRight: (item: B) => K,
  ) => (lefts: Iterable<A>) => Map<K, These<A, B>>
>(4, /* @__PURE__ */ joinByKey("These.alignBy", false), hasBothLists);

/**
 * Joins two lists by a key that may repeat, and gives a Map from each key to its items on each side.
 *
 * The items keep their order, and no list is empty. Keys are matched and ordered as in {@link alignBy}. To pair the
 * items of one group in order, use `align`. A key of `undefined`, `null`, `NaN` or an invalid Date is a `TypeError` if
 * both lists have it.
 *
 * ```ts
 * const initial = (name: string) => name[0];
 * const groups = alignGroups(["ann", "bob", "amy"], ["al", "cy"], initial, initial);
 * [...groups.values()]; // => [Both(["ann", "amy"], ["al"]), This(["bob"]), That(["cy"])]
 * ```
 *
 * @param keyLeft Gives the key of an item of `lefts`.
 * @param keyRight Gives the key of an item of `rights`.
 */
export const alignGroups = /* @__PURE__ */ dual<
  <A, B, K>(
    lefts: Iterable<A>,
    rights: Iterable<B>,
    keyLeft: (item: A) => K,
    keyRight: (item: B) => K,
  ) => Map<K, These<A[], B[]>>,
  <A, B, K>(
    rights: Iterable<B>,
    keyLeft: (item: A) => K,
    keyRight: (item: B) => K,
  ) => (lefts: Iterable<A>) => Map<K, These<A[], B[]>>
>(4, /* @__PURE__ */ joinByKey("These.alignGroups", true), hasBothLists);
