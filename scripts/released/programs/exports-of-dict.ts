// A library that imports one entry, and exports what it infers.
import * as Dict from "@scope/constraint/dict";

export const { applyChanges, changes, empty, eqDict, fromList, scan } = Dict;
export const sameScores = Dict.eqDict({ eq: (a: number, b: number) => a === b });
