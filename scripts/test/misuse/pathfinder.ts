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
const query = queryWith({ nearest: true }, { fewestTurns: true }, { direct: true }, { within: 1 });

export default [
  methods("Pathfinder", make, {
    findPath: [at, at, queryWith()],
    findNearest: [at, goals, queryWith({ nearest: true })],
    reachable: [at, query],
    distanceField: [goals, queryWith({ nearest: true }, { fewestTurns: true }, { direct: true })],
    relax: [matrix],
    step: [matrix, at, query],
    follow: [path, query],
    smooth: [path, query],
    sync: [matrix],
    ...because("takes no arguments", "precompute"),
  }),
  methods("Reachable", () => make().reachable([0, 0]), {
    pathTo: [at],
  }),
];
