// Sets of flags, ordered by inclusion. Two that overlap are not ordered.
import * as C from "@scope/constraint";
import { same } from "./check.js";

const inclusion: C.Ord<number> = {
  compare: (a, b) => (a === b ? 0 : (a & b) === a ? -1 : (a & b) === b ? 1 : NaN),
};
same([C.eqFromOrd(inclusion).eq(1, 2), C.eqFromOrd(inclusion).eq(3, 3)], [false, true]);
