import { repeat } from "@scope/matrix";
import { pathfinder } from "@scope/matrix/game";
import { also, because, methods, only, point, points } from "./table.js";

const map = repeat(3, 3, 1);
const make = () => pathfinder(map, { cost: (price) => price });
const matrix = also(map, map.toJSON());
const at = point([1, 1]);
const goals = points([[2, 2]]);
const path = points([
  [0, 0],
  [1, 0],
]);
const queryWith = (...wrong: object[]) =>
  only(
    { maxCost: 9 },
    "text",
    2,
    true,
    null,
    { maxCost: "9" },
    { nearest: "yes" },
    { within: "1" },
    { within: true },
    { fewestTurns: "yes" },
    { direct: "yes" },
    { direct: true, fewestTurns: true },
    { blocked: [{ x: 0, y: 0 }] },
    { blocked: () => true },
    ...wrong,
  );
// Each also refuses the options that only other methods take.
const forPaths = [{ nearest: true }, { fewestTurns: true }, { direct: true }];
const forMoves = [{ passThrough: [] }, { endsMove: [] }];
const badMoves = [
  { maxCost: 9, passThrough: [0, 0] },
  { maxCost: 9, endsMove: () => true },
];
const query = queryWith(...forPaths, ...forMoves, { within: 1 });
const move = queryWith(...forPaths, ...badMoves, { within: 1 });

export default [
  methods("Pathfinder", make, {
    findPath: [at, at, queryWith(...forMoves)],
    findNearest: [at, goals, queryWith({ nearest: true }, ...forMoves)],
    reachable: [at, move],
    distanceField: [goals, queryWith(...forPaths, ...forMoves)],
    relax: [matrix],
    step: [matrix, at, query],
    follow: [path, move],
    planMoves: [
      at,
      goals,
      queryWith({}, ...badMoves, ...forPaths.map((wrong) => ({ maxCost: 9, ...wrong }))),
    ],
    smooth: [path, query],
    sync: [matrix],
    ...because("takes no arguments", "precompute"),
  }),
  methods("Reachable", () => make().reachable([0, 0]), {
    pathTo: [at],
  }),
];
