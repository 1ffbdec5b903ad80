// A path is only cheapest if the heuristic is never too high, even while the landmarks' table is being repaired.
import * as M from "@scope/matrix";
import { expect, test } from "vitest";
import { Components } from "../../src/game/path/components/components.js";
import { BACKWARDS } from "../../src/game/path/graph/ways.js";
import { readMover } from "../../src/game/path/options.js";
import { Board } from "../../src/game/path/queries/board.js";
import { precompute } from "../../src/game/path/queries/precompute.js";
import { sync } from "../../src/game/path/queries/sync.js";
import { Synchronizer } from "../../src/game/path/rules/sync.js";
import { Heuristic } from "../../src/game/path/search/heuristic.js";
import { open } from "../../src/internal/check.js";
import { randomFrom, upTo } from "../model.js";

const SIDE = 24;

test.each([
  ["four ways", {}],
  ["eight ways", { diagonal: "always" }],
  ["wrapping", { wrap: true }],
  ["prices that must be rounded", { cost: Math.sqrt }],
  ["hexagons", { hexagons: "odd-r" }],
  ["one-way tiles", { canStep: (from: number, to: number) => from !== 2 || to !== 1 }],
  ["cheap steps", { stepCost: (from: number, to: number) => to / (from + 0.1) }],
  [
    "links",
    { linksFrom: (price: number, x: number, y: number) => (price <= 1 && x < 3 ? [[y, x, 2] as const] : []) },
  ],
  ["nearly free links", { linksFrom: (_: number, x: number, y: number) => [[y, x, 1e-7] as const] }],
] as const)("with %s, the heuristic is never above the cost of getting to the goal", (_, options) => {
  const random = randomFrom(3);
  const below = (end: number) => Math.floor(end * random());
  let m = M.square(SIDE, () => (random() < 0.25 ? Infinity : 1 + below(3)));
  const board = new Board(
    "test",
    open("test", m),
    readMover("test", { cost: (price: number) => price, ...options }),
  );
  const { graph, search } = board;
  const synchronizer = new Synchronizer(board.rules);
  board.components = new Components(graph, board.fill);
  precompute(board);
  let [underRepair, tooHigh] = [0, 0];
  for (let tick = 0; tick < 60; tick++) {
    if (tick % 3 === 0) m = M.set(m, below(SIDE), below(SIDE), [0.5, 0.5, 1, Infinity][below(4)]);
    sync(board, synchronizer, open("test", m));
    if (tick % 6 === 5) board.landmarks?.repair.advance(Infinity);
    if (board.landmarks?.repair.stale.any) underRepair++;

    const nodes = upTo(graph.layout.nodes).filter((node) => graph.isOpen(node));
    const [start, ...goals] = upTo(2 + (tick % 2)).map(() => nodes[below(nodes.length)]);
    search.begin({ way: BACKWARDS, limit: Infinity });
    for (const goal of goals) search.addSource(goal);
    search.finish();
    const bounds = new Float64Array(nodes.length);
    new Heuristic(graph, start, goals, board.landmarks).bound(
      Int32Array.from(nodes),
      0,
      nodes.length,
      bounds,
    );
    tooHigh += nodes.filter(
      (node, i) => !goals.includes(node) && !(bounds[i] <= search.costs[node] * (1 + 1e-12)),
    ).length;
  }
  expect([tooHigh, underRepair > 5]).toEqual([0, true]);
});
