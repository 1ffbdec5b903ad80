/**
 * A fast immutable 2D grid for games.
 *
 * @module @scope/matrix
 */
export { pipe } from "@scope/constraint";
export type { Eq, Monoid, Ord, Order, Semigroup } from "@scope/constraint";
export type { Cell, Draft, Matrix, MatrixJSON, Point, PointLike } from "./types.js";
export {
  colVector,
  empty,
  fromFlat,
  fromList,
  matrix,
  numbered,
  numbered1,
  repeat,
  rowVector,
  square,
} from "./create.js";
export { get, getMany, height, inBounds, isEmpty, isSquare, set, size, update, width } from "./access.js";
export { applyChanges, changes, edit, setMany, setManyWith, updateMany, updateManyWith } from "./edit.js";
export { cols, copyTo, flatten, flattenArray, rows, toIndexedList, toList } from "./convert.js";
export { forEach, indexedMap, map, reduce, zipWith } from "./traverse.js";
export { count, every, find, findAll, some } from "./search.js";
export type {
  PipedSearch,
  Search,
  SearchGuard,
  SearchNarrowed,
  SearchResult,
  SearchWidened,
} from "./search.js";
export { filterCols, filterRows, firstCol, firstRow, getCol, getRow, lastCol, lastRow } from "./lines.js";
export {
  combineCells,
  comm,
  commBy,
  compare,
  compareCells,
  compareI,
  diff,
  diffBy,
  eqMatrix,
} from "./compare.js";
export {
  clamp,
  compareWith,
  concatAll,
  maximum,
  minimum,
  ordMatrix,
  sortCols,
  sortColsBy,
  sortRows,
  sortRowsBy,
} from "./order.js";
export {
  crop,
  dropCols,
  dropColsEnd,
  dropRows,
  dropRowsEnd,
  resize,
  slice,
  takeCols,
  takeColsEnd,
  takeRows,
  takeRowsEnd,
} from "./cut.js";
export { concatX, concatY, insertCols, insertRows, removeCols, removeRows } from "./splice.js";
export { flipX, flipY, paste, pasteWith, roll, rotate, transpose } from "./transform.js";
export { fromText, toText } from "./text.js";
export type { TextOptions } from "./text.js";
export { fromJSON, toJSON } from "./json.js";
