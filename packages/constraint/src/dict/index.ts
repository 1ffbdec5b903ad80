/**
 * An immutable sorted map, whose keys can be of any type.
 *
 * @module @scope/constraint/dict
 */
export type { Dict } from "./type.js";
export {
  empty,
  fromList,
  get,
  groupBy,
  insert,
  isEmpty,
  keys,
  member,
  remove,
  singleton,
  size,
  toList,
  update,
  values,
} from "./basics.js";
export { filter, foldl, foldr, map, partition } from "./transform.js";
export { applyChanges, changes } from "./changes.js";
export { diff, eqDict, intersect, intersectWith, union, unionWith } from "./combine.js";
export type { Change } from "./changes.js";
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
export type { AnyKey } from "../builder-types.js";
export type { Eq } from "../eq-type.js";
export type { Ord } from "../ord-type.js";
