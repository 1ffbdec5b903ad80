// A path is only cheapest if the landmarks are read no further than they have been repaired.
import * as M from "@scope/matrix";
import { pathfinder } from "@scope/matrix/game";
import { expect, test, vi } from "vitest";
import type { Graph } from "../../src/game/path/graph/graph.js";
import { COLUMNS, type Columns, FAR, symmetricCost } from "../../src/game/path/search/columns.js";
import { Repairs } from "../../src/game/path/search/repairs.js";
import { BACKWARDS } from "../../src/game/path/search/spread.js";
import { randomFrom } from "../model.js";

const SIDE = 24;
const WALL = Infinity;

/** The lowest entry of a column that one of its node's neighbours is too far above. */
function firstFault(repairs: Repairs, column: number): number {
  const { graph, columns } = repairs as unknown as { graph: Graph; columns: Columns };
  const entry = (node: number) => columns.table[node * COLUMNS + column];
  let least = FAR;
  for (let node = 0; node < graph.layout.nodes; node++) {
    if (!graph.isOpen(node)) continue;
    const look = (next: number, cost: number) => {
      if (entry(next) > entry(node) + columns.units(cost)) least = Math.min(least, entry(node));
    };
    if (columns.symmetric) {
      for (let d = 0; d < 8; d++) {
        const next = graph.layout.next(node, d);
        if (graph.moves[node] & (1 << d)) look(next, symmetricCost(graph, node, next, d));
      }
    } else if (columns.ways(column) === BACKWARDS) graph.eachMoveInto(node, look);
    else graph.eachMoveFrom(node, look);
  }
  return least;
}

test.each([
  ["four ways", {}],
  ["eight ways", { diagonal: "always" }],
  ["hexagons", { hexagons: "odd-r" }],
  ["one-way tiles", { canStep: (from: number, to: number) => from !== 2 || to !== 1 }],
  [
    "links",
    { linksFrom: (price: number, x: number, y: number) => (price === 0.5 ? [[y, x, 2] as const] : []) },
  ],
] as const)("with %s, each column is consistent as far as it says, whenever repairs stop", (_, options) => {
  const random = randomFrom(3);
  const below = (end: number) => Math.floor(end * random());
  let m = M.square(SIDE, () => (random() < 0.3 ? WALL : 1 + below(3)));
  const finder = pathfinder(m, { cost: (price) => price, ...options }).precompute();
  const follow = vi.spyOn(Repairs.prototype, "follow");
  let unfinished = 0;
  for (let tick = 0; tick < 80; tick++) {
    m = M.set(m, below(SIDE), below(SIDE), [0.5, 1, WALL][below(3)]);
    finder.sync(m);
    const repairs = follow.mock.contexts.at(-1) as Repairs | undefined;
    if (repairs === undefined) continue;
    repairs.pay(tick % 20 === 19 ? Infinity : below(200));
    for (let column = 0; column < COLUMNS; column++) {
      const sound = repairs.soundUpTo(column);
      expect(sound).toBeLessThanOrEqual(firstFault(repairs, column));
      if (tick % 20 === 19) expect(sound).toBe(FAR);
      if (sound > 0 && sound < FAR) unfinished++;
    }
  }
  follow.mockRestore();
  expect(unfinished).toBeGreaterThan(20);
});
