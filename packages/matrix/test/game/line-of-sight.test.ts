import * as M from "@scope/matrix";
import { canSee, fieldOfView, line, lineOfSight } from "@scope/matrix/game";
import fc from "fast-check";
import { expect, test } from "vitest";
import { matrixOf, models } from "../model.js";

const isWall = (tile?: string) => tile === "#";

test("an arrow goes round the corner that a plain line would hit", () => {
  const m = M.fromText("...\n.#.");
  expect(lineOfSight(m, [0, 0], [2, 1], isWall)?.join(" ")).toBe("0,0 1,0 2,1");
  expect(lineOfSight(m, [0, 1], [2, 1], isWall)).toBeUndefined();
  expect(lineOfSight(m, [1, 1], [1, 1], isWall)).toEqual([[1, 1]]);
  expect([lineOfSight(m, [-1, 0], [0, 0], isWall), lineOfSight(m, [0, 0], [3, 0], isWall)]).toEqual([
    undefined,
    undefined,
  ]);
});

test("there is a clear, straight line to exactly the cells in view", () => {
  const levels = fc
    .constantFrom(".#", "...#", ".........#")
    .chain((tiles) => models(fc.constantFrom(...tiles.split("")), 14, 1))
    .map(matrixOf);
  fc.assert(
    fc.property(levels, fc.nat(), (m, pick) => {
      const cells = M.toIndexedList(m);
      const from = cells[pick % cells.length];
      const isClear = (points: M.Point[]) => !M.getMany(m, points.slice(1, -1)).some(isWall);
      const inView = fieldOfView(m, from, Infinity, isWall).map(String);
      for (const to of cells) {
        const points = lineOfSight(m, from, to, isWall);
        const seen = inView.includes(`${to[0]},${to[1]}`);
        expect([points !== undefined, canSee(m, from, to, isWall)]).toEqual([seen, seen]);
        if (!points) continue;
        const straight = line(from, to);
        const gap = (a: M.Point, b: M.Point) => Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]));
        expect([points[0], points.at(-1), points.length]).toEqual([
          straight[0],
          straight.at(-1),
          straight.length,
        ]);
        expect(isClear(points) && points.every((p) => M.inBounds(m, ...p))).toBe(true);
        expect(
          points.every((p, i) => gap(p, straight[i]) <= 1 && (i === 0 || gap(p, points[i - 1]) === 1)),
        ).toBe(true);
        if (isWall(from[2]) || isWall(to[2])) continue;
        expect(lineOfSight(m, to, from, isWall)?.reverse()).toEqual(points);
        if (isClear(straight)) expect(points).toEqual(straight);
      }
    }),
    { numRuns: 300 },
  );
});
