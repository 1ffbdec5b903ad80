/**
 * A persistent sorted map, for any key that has an Ord.
 *
 * @module @scope/constraint/dict
 */
export type { Dict } from "./type.js";
export {
  empty,
  fromList,
  get,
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
export { diff, eqDict, intersect, union, unionWith } from "./combine.js";
export { at, ceiling, first, floor, indexOf, last, range } from "./position.js";
