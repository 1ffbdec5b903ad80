/**
 * Compare, sort and combine values of any type.
 *
 * @module @scope/constraint
 */
export {
  andThen,
  ap,
  ask,
  asks,
  gen,
  local,
  map,
  provide,
  pure,
  run,
  withRecord as with,
} from "./constraint.js";
export type { Constraint, Needs, Value } from "./constraint-type.js";
export { all, traverse } from "./traverse.js";
export { pipe } from "./pipe.js";
export type { Result } from "./result.js";
export type {
  AnyKey,
  ComparedByAll,
  MaybeKeys,
  Replace,
  ReplaceMaybe,
  UndefinedIfNull,
  WithOptionalFields,
} from "./builder-types.js";

export {
  eqBy,
  eqEither,
  eqFromOrd,
  eqList,
  eqMaybe,
  eqStrict,
  eqStruct,
  eqStructural,
  eqTuple,
  equals,
  notEquals,
} from "./eq.js";
export type { Eq } from "./eq-type.js";

export { clamp, compare, max, min } from "./ord.js";
export { EQ, GT, LT } from "./ord-type.js";
export type { Ord, Order } from "./ord-type.js";
export { ordBigInt, ordBoolean, ordComparable, ordDate, ordNumber, ordString } from "./ord-instances.js";
export type { Comparable } from "./ord-instances.js";
export {
  ordBy,
  ordEither,
  ordList,
  ordMaybe,
  ordMaybeLast,
  ordRank,
  ordReverse,
  ordStruct,
  ordThen,
  ordTuple,
} from "./ord-builders.js";

export { concat, semigroupFirst, semigroupLast, semigroupMax, semigroupMin } from "./semigroup.js";
export type { Semigroup } from "./semigroup.js";
export {
  concatAll,
  monoidAll,
  monoidAny,
  monoidList,
  monoidMaybe,
  monoidProduct,
  monoidString,
  monoidStruct,
  monoidSum,
  nTimes,
} from "./monoid.js";
export type { Monoid } from "./monoid.js";

export {
  binarySearch,
  maximum,
  maximumBy,
  member,
  minimum,
  minimumBy,
  sort,
  sortBy,
  unique,
} from "./list.js";
