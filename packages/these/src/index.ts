/**
 * One value, the other, or both; and the outer joins that give them.
 *
 * @module @scope/these
 */
export { Both, That, This, fromOptional, isBoth, isThat, isThis, match, these } from "./these.js";
export type { Cases, These } from "./these.js";
export { andThen, mapBoth, mapThat, mapThis, merge, mergeWith, swap, toPair } from "./transform.js";
export { eqThese, ordThese } from "./compare.js";
export { align, alignBy, alignMaps, alignRecords, alignWith, partition, unalign } from "./align.js";
export { alignSorted, alignSortedAsync } from "./align-sorted.js";
