// map passes an index and the array after the item.
import * as M from "@scope/matrix";
import * as G from "@scope/matrix/game";
import { same } from "../check.js";

const map = M.fromText("a.a");
same(
  [(tile) => tile === "a", (tile) => tile === "."]
    .map(G.regions.bind(null, map))
    .map((found) => found.length),
  [2, 1],
);
same([() => true].map(G.region.bind(null, map, [0, 0]))[0].length, 3);
same(["x", "y"].map(G.floodFill.bind(null, map, [0, 0])).map(M.firstRow), [
  ["x", ".", "a"],
  ["y", ".", "a"],
]);
same(["ab", "c"].map(M.fromText).map(M.width), [2, 1]);
