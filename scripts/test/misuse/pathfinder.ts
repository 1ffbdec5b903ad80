import { repeat } from "@scope/matrix";
import { pathfinder } from "@scope/matrix/game";
import { also, because, methods, options, point, points } from "./table.js";

const map = repeat(3, 3, 1);
const make = () => pathfinder(map, { cost: (price) => price });
const matrix = also(map, map.toJSON());
const at = point([1, 1]);
const goals = points([[2, 2]]);
const query = options(
  { maxCost: 9 },
  null,
  { maxCost: "9" },
  { nearest: "yes" },
  { blocked: [{ x: 0, y: 0 }] },
  { blocked: () => true },
);

export default [
  methods("Pathfinder", make, {
    findPath: [at, at, query],
    findNearest: [at, goals, query],
    reachable: [at, query],
    distanceField: [goals, query],
    relax: [matrix],
    step: [matrix, at, query],
    sync: [matrix],
    ...because("takes no arguments", "precompute"),
  }),
  methods("Reachable", () => make().reachable([0, 0]), {
    pathTo: [at],
  }),
];
