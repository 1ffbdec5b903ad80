// A path is only cheapest if the landmarks' bounds are consistent, even while their table is being repaired.
import * as M from "@scope/matrix";
import { expect, test } from "vitest";
import { Board } from "../../src/game/path/board.js";
import { goalAt } from "../../src/game/path/graph/goal.js";
import { readMover } from "../../src/game/path/options.js";
import { Upkeep } from "../../src/game/path/upkeep.js";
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
] as const)(
  "with %s, no move lowers the heuristic by more than it costs, and it is 0 at the goals",
  (_, options) => {
    const random = randomFrom(3);
    const below = (end: number) => Math.floor(end * random());
    let m = M.square(SIDE, () => (random() < 0.25 ? Infinity : 1 + below(3)));
    const board = new Board(
      "test",
      open("test", m),
      readMover("test", { cost: (price: number) => price, ...options }),
    );
    const { graph, search } = board;
    const upkeep = new Upkeep(board);
    upkeep.precompute();
    let [underRepair, tooSteep] = [0, 0];
    for (let tick = 0; tick < 60; tick++) {
      if (tick % 3 === 0) m = M.set(m, below(SIDE), below(SIDE), [0.5, 0.5, 1, Infinity][below(4)]);
      upkeep.sync(open("test", m));
      if (tick % 6 === 5) board.landmarks?.repair.advance(Infinity);
      if (board.landmarks?.repair.stale.any) underRepair++;

      const nodes = upTo(graph.layout.nodes).filter((node) => graph.isOpen(node));
      const [start, ...goals] = upTo(2 + (tick % 2)).map(() => nodes[below(nodes.length)]);
      search.begin(
        start,
        goals.map((goal) => goalAt([goal])),
        Infinity,
        0,
        board.landmarks,
      );
      const toGoal = (node: number) => search.heuristic.atNode(node);
      const fromStart = (node: number) => board.landmarks?.between(start, node) ?? NaN;
      for (const node of nodes) {
        graph.eachMoveFrom(node, (next, real) => {
          const cost = graph.rounding.link(real);
          if (!(toGoal(node) <= cost + toGoal(next) && fromStart(next) <= fromStart(node) + cost)) tooSteep++;
        });
      }
      expect([fromStart(start), ...goals.map(toGoal)]).toEqual([0, ...goals.map(() => 0)]);
    }
    expect([tooSteep, underRepair > 5]).toEqual([0, true]);
  },
);
