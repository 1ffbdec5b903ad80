// A field with a small `maxCost` touches only the nodes near its goals, and must not show what earlier searches left there.
import * as M from "@scope/matrix";
import { pathfinder } from "@scope/matrix/game";
import { expect, test } from "vitest";
import { randomFrom, upTo } from "../model.js";

test.each([
  ["four ways", {}],
  ["cheap diagonals", { diagonal: "always", diagonalCost: 1 }],
  ["wrapping", { diagonal: "no-corner-cutting", wrap: true }],
  ["hexagons", { hexagons: "odd-q", wrapX: true }],
  ["a large mover", { size: 2 }],
  ["links", { linksFrom: (_: number, x: number, y: number) => (x === y ? [[0, y, 1] as const] : []) }],
] as const)("with %s, a field with maxCost is the whole field, cut off there", (_, options) => {
  const random = randomFrom(7);
  const below = (end: number) => Math.floor(end * random());
  const point = (): M.Point => [below(48), below(48)];
  const m = M.square(48, (x, y) => (random() < 0.05 ? Infinity : x % 8 < 2 || y % 8 < 2 ? 0.5 : 1));
  const finder = pathfinder(m, { cost: (price) => price, ...options });
  for (const round of upTo(60)) {
    const goals = upTo(1 + (round % 6)).map(point);
    const query = { blocked: upTo(below(20)).map(point), within: round % 5 === 0 ? 0 : undefined };
    const maxCost = below(12) / 2;
    const whole = M.map(finder.distanceField(goals, query), (cost) => (cost <= maxCost ? cost : Infinity));
    finder.distanceField([point()]);
    const small = finder.distanceField(goals, { ...query, maxCost });
    expect(M.diff(whole, small)).toEqual([]);
  }
});
