// No compiler has seen these calls.
import * as C from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import * as M from "@scope/matrix";
import * as G from "@scope/matrix/game";
import * as T from "@scope/these";
import * as O from "@scope/these/outcome";
import { same } from "./check.js";

const map = M.fromText("..\n.#");
const cost = (tile) => (tile === "#" ? Infinity : 1);
const player = M.find(map, (tile) => tile === ".");
same(G.findPath(map, player, [1, 0], { cost }).cost, 1);
same(G.pathfinder(map, { cost, diagonal: undefined }).findPath([0, 0], [9, 9]), undefined);
same(G.neighbors(map, 0, 0, { diagonal: 1, wrap: 0 }).length, 3);
same(M.get(map, NaN, 0), undefined);
same(M.get(structuredClone(map), 1, 1), "#");
same(["ab"].map(M.rowVector).map(M.width), [2]);

same(C.run(C.sort([3n, 1n]), C.ordBigInt), [1n, 3n]);
same(C.run(C.max(new Date(1), new Date(2)), C.ordDate), new Date(2));
same(C.run(C.sort(new Set([10, 9])), { compare: (a, b) => a - b }), [9, 10]);
same(Dict.get(Dict.fromList(Object.entries({ a: 1 }), C.ordString), "a"), 1);
same(Dict.size(Dict.fromList(new Map([[1, 2]]), C.ordNumber)), 1);

same(T.match(T.This(1), { This: (n) => n + 1 }), 2);
same(
  O.map(JSON.parse(JSON.stringify(O.warn(1, "w"))), (n) => n + 1),
  O.warn(2, "w"),
);
same(O.all(new Set([O.ok(1)])), O.ok([1]));
