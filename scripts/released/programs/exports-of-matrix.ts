// A library that imports one entry, and exports what it infers.
import * as M from "@scope/matrix";

export const { find, findAll, concatAll } = M;
export const sameLevel = M.eqMatrix({ eq: (a: string, b: string) => a === b });
export const byCells = M.ordMatrix({ compare: (a: number, b: number) => a - b });
