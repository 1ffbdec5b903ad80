/**
 * An immutable sorted set, whose items can be of any type.
 *
 * @module @scope/constraint/set
 */
export type { SortedSet } from "./type.js";
export { empty, fromList, insert, isEmpty, member, remove, singleton, size, toList } from "./basics.js";
export { filter, foldl, foldr, map, partition } from "./transform.js";
export { changes, diff, eqSet, intersect, isSubset, union } from "./combine.js";
export {
  at,
  ceiling,
  first,
  floor,
  higher,
  indexOf,
  last,
  lower,
  range,
  rank,
  removeRange,
  scan,
  slice,
  split,
} from "./position.js";
export type { Bounds } from "../bounds.js";
export type { Eq } from "../eq-type.js";
export type { Ord } from "../ord-type.js";
