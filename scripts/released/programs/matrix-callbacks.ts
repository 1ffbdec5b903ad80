// The package's functions, passed straight to map and reduce.
import * as M from "@scope/matrix";
import * as G from "@scope/matrix/game";
import { same } from "./check.js";

const texts = ["ab\ncd", "ef\ngh"];
const levels = texts.map(M.fromText);
same(levels.map(M.transpose).map(M.flipY).map(M.flatten), [
  ["b", "d", "a", "c"],
  ["f", "h", "e", "g"],
]);
same(levels.map(M.size), [
  [2, 2],
  [2, 2],
]);
same(levels.map(M.get(1, 0)), ["b", "f"]);
same(levels.map(M.toText()), texts);
same(
  levels.map(M.toJSON).map((json) => M.width(M.fromJSON(json))),
  [2, 2],
);
same(M.toText(levels.reduce(M.concatX)), "abef\ncdgh");
same([[[1], [2]]].map(M.fromList).map(M.height), [2]);
same(
  levels.map(G.neighbors(0, 0)).map((cells) => cells.length),
  [2, 2],
);
same(
  levels.map(G.regions((tile: string) => tile < "c")).map((found) => found.length),
  [1, 0],
);
same(levels.map(G.floodFill([0, 0], "x")).map(M.firstRow), [
  ["x", "b"],
  ["x", "f"],
]);
same(levels.map(G.canSee([0, 0], [1, 1], () => false)), [true, true]);
