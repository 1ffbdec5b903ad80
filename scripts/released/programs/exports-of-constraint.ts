// A library that imports one entry, and exports what it infers.
import * as C from "@scope/constraint";

export const { all, eqStruct, monoidMaybe, ordList, ordStruct, ordThen, sortBy } = C;
export const { compare } = C.ordStruct({ due: C.ordMaybe(C.ordDate) });
