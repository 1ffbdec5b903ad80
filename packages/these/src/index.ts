/**
 * A type for "one value, the other, or both", and functions that join two lists without losing items.
 *
 * @module @scope/these
 */
export { Both, That, This, fromOptional } from "./these.js";
export type { These } from "./these.js";
export { isBoth, isThat, isThis, match, these } from "./match.js";
export type { Cases } from "./match.js";
export { andThen, mapBoth, mapThat, mapThis, merge, mergeWith, swap, toPair } from "./transform.js";
export { eqThese, ordThese, semigroupThese } from "./instances.js";
export { align, alignMaps, alignRecords, alignWith, partition, unalign } from "./align.js";
export { alignBy, alignGroups } from "./align-by.js";
export { alignSorted, alignSortedAsync } from "./align-sorted.js";
