// A path is only cheapest if the landmarks are consistent, once all that is in doubt has been left out.
import * as M from "@scope/matrix";
import { pathfinder } from "@scope/matrix/game";
import { expect, test, vi } from "vitest";
import type { Graph } from "../../src/game/path/graph/graph.js";
import { COLUMNS, type Columns, FAR, symmetricCost } from "../../src/game/path/search/columns.js";
import { Doubts } from "../../src/game/path/search/doubts.js";
import { Landmarks } from "../../src/game/path/search/landmarks.js";
import { Repairs } from "../../src/game/path/search/repairs.js";
import { BACKWARDS } from "../../src/game/path/search/spread.js";
import { zoneOf } from "../../src/game/path/search/zone.js";
import { randomFrom, upTo } from "../model.js";

const SIDE = 24;
const WALL = Infinity;

/** How many moves a column rises too far along. */
function faults(repairs: Repairs, column: number): number {
  const { graph, columns } = repairs["lowering"] as unknown as { graph: Graph; columns: Columns };
  const entry = (node: number) => repairs.doubts.discount(column, columns.table[node * COLUMNS + column]);
  let count = 0;
  for (let node = 0; node < graph.layout.nodes; node++) {
    if (!graph.isOpen(node)) continue;
    const look = (next: number, cost: number) => {
      if (entry(next) > entry(node) + columns.units(cost)) count++;
    };
    if (columns.symmetric) {
      for (let d = 0; d < 8; d++) {
        const next = graph.layout.next(node, d);
        if (graph.moves[node] & (1 << d))
          look(next, symmetricCost(graph.prices[node], graph.prices[next], graph.lengths[d]));
      }
    } else if (columns.ways(column) === BACKWARDS) graph.eachMoveInto(node, look);
    else graph.eachMoveFrom(node, look);
  }
  return count;
}

test.each([
  ["four ways", {}],
  ["eight ways", { diagonal: "always" }],
  ["wrapping", { wrap: true }],
  ["prices that must be rounded", { cost: Math.sqrt }],
  ["hexagons", { hexagons: "odd-r" }],
  ["one-way tiles", { canStep: (from: number, to: number) => from !== 2 || to !== 1 }],
  [
    "links",
    { linksFrom: (price: number, x: number, y: number) => (price === 0.5 ? [[y, x, 2] as const] : []) },
  ],
] as const)("with %s, each column is consistent, whenever repairs stop", (_, options) => {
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
      const trusted = repairs.doubts.discount(column, FAR);
      expect(faults(repairs, column)).toBe(0);
      if (tick % 20 === 19) expect(trusted).toBe(FAR);
      if (trusted > 0 && trusted < FAR) unfinished++;
    }
  }
  follow.mockRestore();
  expect(unfinished).toBeGreaterThan(20);
});

test("while repairs go on, no move lowers the bound by more than it costs, and it is 0 at the goals", () => {
  const random = randomFrom(6);
  const below = (end: number) => Math.floor(end * random());
  let m = M.square(SIDE, (x, y) => (x % 6 === 5 && y !== x ? WALL : 1 + below(3)));
  const finder = pathfinder(m, { cost: (price) => price, diagonal: "always" }).precompute();
  const aim = vi.spyOn(Landmarks.prototype, "aim");
  finder.findPath([0, 0], [SIDE - 2, 0]);
  const landmarks = aim.mock.contexts[0] as Landmarks;
  aim.mockRestore();
  const { graph } = landmarks.repairs["lowering"] as unknown as { graph: Graph };
  let [inDoubt, tooSteep] = [0, 0];
  for (let tick = 0; tick < 60; tick++) {
    finder.sync((m = M.set(m, below(SIDE), below(SIDE), 0.5)));
    landmarks.repairs.pay(tick % 5 === 0 ? Infinity : 300);
    const open = upTo(graph.layout.nodes).filter((node) => graph.isOpen(node));
    const [start, ...goals] = upTo(2 + (tick % 2)).map(() => open[below(open.length)]);
    landmarks.aim(
      start,
      goals.map((goal) => zoneOf([goal])),
    );
    if (landmarks["doubtful"].length > 0) inDoubt++;
    for (const node of open)
      graph.eachMoveFrom(node, (next, cost) => {
        if (landmarks.bound(node) > cost + landmarks.bound(next) + 1e-9) tooSteep++;
      });
    expect(goals.map((goal) => landmarks.bound(goal))).toEqual(goals.map(() => 0));
  }
  expect([tooSteep, inDoubt > 10]).toEqual([0, true]);
});

test("columns are consistent from the start, where a link costs less than they can tell apart", () => {
  const random = randomFrom(4);
  const pay = vi.spyOn(Repairs.prototype, "pay");
  pathfinder(
    M.square(SIDE, () => 1 + random()),
    { cost: (price) => price, linksFrom: (_, x, y) => [[y, x, 1e-7]] },
  ).precompute();
  const repairs = pay.mock.contexts[0] as Repairs;
  pay.mockRestore();
  expect(upTo(COLUMNS).map((column) => faults(repairs, column))).toEqual(upTo(COLUMNS).fill(0));
});

test("doubts leave out every range that was added, and nothing else while there are few", () => {
  const random = randomFrom(5);
  const below = (end: number) => Math.floor(end * random());
  const doubts = new Doubts();
  for (let round = 0; round < 300; round++) {
    doubts.clear();
    const column = below(COLUMNS);
    const ranges = upTo(below(12))
      .map(() => below(60))
      .map((low) => [low, low + 1 + below(round % 2 === 0 ? 3 : 30)]);
    for (const [low, high] of ranges) doubts.add(column, low, high);
    const rises = upTo(100).map((at) => doubts.discount(column, at + 1) - doubts.discount(column, at));
    const sound = upTo(100).map((at) => (ranges.some(([low, high]) => low <= at && at < high) ? 0 : 1));
    if (ranges.length <= 4) expect(rises).toEqual(sound);
    expect(rises.filter((rise, at) => rise !== 0 && rise !== sound[at])).toEqual([]);
    for (const entry of upTo(100)) {
      const stretch = { low: 0, high: -1 };
      doubts.findStretch(column, entry, stretch);
      const taken = (at: number) => at - doubts.discount(column, at);
      expect(stretch.low <= entry && entry <= stretch.high).toBe(true);
      expect([taken(stretch.low), taken(stretch.high)]).toEqual([taken(entry), taken(entry)]);
    }
    expect(upTo(COLUMNS).filter((other) => doubts.discount(other, FAR) < FAR)).toEqual(
      doubts.any ? [column] : [],
    );
  }
});
