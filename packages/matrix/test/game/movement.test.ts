import * as M from "@scope/matrix";
import { type Diagonal, type PathOptions, findPath, pathfinder } from "@scope/matrix/game";
import { describe, expect, test } from "vitest";

const cost = (tile: string) => (tile === "#" ? Infinity : tile === "~" ? 5 : 1);
const level = (text: string) => M.fromText(text.replaceAll("/", "\n"));
const on = (text: string, options: Partial<PathOptions<string>> = {}) =>
  pathfinder(level(text), { cost, ...options });
const shown = (found: { path: M.Point[] } | undefined) => found?.path.join(" ");

describe("the mover", () => {
  test("canStep makes one-way tiles", () => {
    const finder = on(".>.", { canStep: (_, to, dx) => to !== ">" || dx === 1 });
    expect([finder.findPath([0, 0], [2, 0])?.cost, finder.findPath([2, 0], [0, 0])]).toEqual([2, undefined]);
  });

  test("canStep hears of no wall but the one that a query starts on", () => {
    const asked: string[] = [];
    const finder = on("a#b", { canStep: (from, to, dx, dy) => asked.push(`${from}${to} ${dx} ${dy}`) > 0 });
    finder.sync(level("c#b"));
    expect(asked).toEqual([]);
    finder.findPath([1, 0], [2, 0]);
    expect(asked).toEqual(["#c -1 0", "#b 1 0"]);
  });

  test("a large mover needs room, and pays for its dearest cell", () => {
    expect(on("..#../...../..#..", { size: 2 }).findPath([0, 0], [3, 0])).toBeUndefined();
    expect(on(".../..~", { size: 2 }).findPath([0, 0], [1, 0])?.cost).toBe(5);
    expect(on("../..", { size: 1e9 }).reachable([0, 0]).cells).toEqual([]);
  });

  test("wrap joins the edges", () => {
    expect(on("..#..", { wrap: true }).findPath([0, 0], [4, 0])?.cost).toBe(1);
  });

  test("diagonalCost", () => {
    const finder = on("..../..../..../....", { diagonal: "always", diagonalCost: 1 });
    expect(finder.findPath([0, 0], [3, 3])?.cost).toBe(3);
  });

  test("no-squeezing", () => {
    expect(on(".#/..", { diagonal: "no-squeezing" }).findPath([0, 0], [1, 1])?.cost).toBe(Math.SQRT2);
    expect(on(".#/#.", { diagonal: "no-squeezing" }).findPath([0, 0], [1, 1])).toBeUndefined();
  });

  test.each([
    ["size", [0, 1.5, NaN, Infinity], RangeError],
    ["size", ["2", null], TypeError],
    ["diagonalCost", [0.999, 2.001, NaN], RangeError],
    ["diagonalCost", ["1"], TypeError],
    ["wrap", ["x", 2], TypeError],
    ["canStep", [true, null], TypeError],
  ])("a bad %s is named: %j", (name, values, Kind) => {
    for (const value of values) {
      expect(() => on(".", { [name]: value })).toThrow(Kind);
      expect(() => on(".", { [name]: value })).toThrow(`Matrix.pathfinder: ${name} must be`);
    }
  });
});

describe("one query", () => {
  test("blocked spares the two ends, and lasts for one query", () => {
    const finder = on(".../...");
    const blocked = M.toIndexedList(level("..."));
    expect([
      finder.findPath([0, 0], [2, 0], { blocked })?.cost,
      finder.findPath([0, 0], [2, 0])?.cost,
    ]).toEqual([4, 2]);
  });

  test.each([
    ["left and right", (x: number, y: number): M.Point => [x, y]],
    ["top and bottom", (x: number, y: number): M.Point => [y, x]],
  ])("a large mover that straddles the %s edges meets blocked points beyond them", (_, at) => {
    const finder = pathfinder(M.repeat(30, 30, "."), { cost, size: 3, wrap: true });
    const army = Array.from({ length: 100 }, () => at(15, 20));
    const past = (point: M.Point) =>
      finder.findPath(at(29, 0), at(29, 10), { blocked: [point, ...army] })?.cost;
    // The last is under the mover at the start.
    expect([at(1, 6), at(2, 6), at(1, 2)].map(past)).toEqual([12, 10, 10]);
  });

  test("maxCost, on both sides of its edge", () => {
    const finder = on(".....");
    expect([3, 4 - 1e-9, 4].map((maxCost) => finder.findPath([0, 0], [4, 0], { maxCost })?.cost)).toEqual([
      undefined,
      undefined,
      4,
    ]);
    expect(finder.reachable([1, 0], { maxCost: 0 }).cells).toEqual([[1, 0, 0]]);
  });

  test("rounding excludes no cell", () => {
    const finder = pathfinder(M.repeat(20_000, 1, 0.1), { cost: (price) => price });
    expect(finder.findPath([0, 0], [3, 0], { maxCost: 0.3 })?.path).toHaveLength(4);
    expect(M.count(finder.distanceField([[0, 0]], { maxCost: 0.3 }), (d) => d < Infinity)).toBe(4);
    expect([0.3, 1000].map((maxCost) => finder.reachable([0, 0], { maxCost }).cells.length)).toEqual([
      4, 10_001,
    ]);
  });

  test("nearest, in the free function too", () => {
    expect(shown(on("..#.").findPath([0, 0], [3, 0], { nearest: true }))).toBe("0,0 1,0");
    expect(shown(findPath(level("..#."), [0, 0], [3, 0], { cost, nearest: true }))).toBe("0,0 1,0");
    expect(shown(findPath(level("...."), [0, 0], [900, 0], { cost, nearest: true, maxCost: 2 }))).toBe(
      "0,0 1,0 2,0",
    );
    expect(on("..").findPath([0, 0], [900, 0], { nearest: true })?.cost).toBe(1);
    expect(on("..").findPath([0, 0], [NaN, 0], { nearest: true })).toBeUndefined();
  });

  test.each([
    [{ maxCost: -1 }, "maxCost must be a number, 0 or more, got -1"],
    [{ maxCost: NaN }, "maxCost must be"],
    [{ maxCost: "3" }, "maxCost must be"],
    [{ blocked: [1, 0] }, "blocked: expected a point"],
    [{ blocked: () => true }, "blocked must be a list of points"],
    [{ nearest: true }, "nearest is for findPath only"],
    [5, "options must be an object"],
    [[[1, 0]], "options must be an object"],
  ])("%j is refused", (query, message) => {
    expect(() => on("..").reachable([0, 0], query as never)).toThrow(`Matrix.reachable: ${message}`);
  });
});

describe("the queries", () => {
  test("findNearest, with Cells for goals", () => {
    const map = level(".!...!");
    const found = pathfinder(map, { cost }).findNearest(
      [2, 0],
      M.findAll(map, (tile) => tile === "!").reverse(),
    );
    expect(shown(found)).toBe("2,0 1,0");
    expect(on("..").findNearest([0, 0], [])).toBeUndefined();
  });

  test("reachable prices steps away from the start, and outlives a sync", () => {
    const finder = on("..~");
    const range = finder.reachable([0, 0]);
    expect(range.cells.join(" ")).toBe("0,0,0 1,0,1 2,0,6");
    expect(finder.reachable([0, 0], { maxCost: 5 }).cells).toHaveLength(2);
    finder.sync(level(".#.")).reachable([2, 0]);
    const last = range.cells.splice(0)[2];
    expect([shown(range.pathTo(last)), range.pathTo(last)?.cost, range.pathTo([3, 0])]).toEqual([
      "0,0 1,0 2,0",
      6,
      undefined,
    ]);
  });

  test("relax, and a step down the result", () => {
    const finder = on("....");
    const field = finder.relax(M.rowVector([0, Infinity, Infinity, -5]));
    expect([...field]).toEqual([-2, -3, -4, -5]);
    expect([finder.step(field, [0, 0]), finder.step(field, [3, 0])]).toEqual([[1, 0], undefined]);
    expect(finder.step(field, [0, 0], { blocked: [[1, 0]] })).toBeUndefined();
  });

  test("a field of the wrong size or kind is refused", () => {
    const finder = on("..");
    expect(() => finder.relax(M.rowVector([0]))).toThrow("Matrix.relax: the sizes differ");
    expect(() => finder.relax(M.rowVector([0, -Infinity]))).toThrow("Matrix.relax: cell (1, 0) is -Infinity");
    expect(() => finder.relax(M.rowVector([NaN, 0]))).toThrow(RangeError);
    expect(() => finder.step(level("..") as never, [0, 0])).toThrow('Matrix.step: cell (0, 0) is "."');
  });

  test("a goal that was cut off is found once a door opens", () => {
    for (const finder of [on("..#.."), on("..#..").precompute()]) {
      expect([finder.findPath([0, 0], [4, 0]), finder.findPath([1, 0], [3, 0])]).toEqual([
        undefined,
        undefined,
      ]);
      expect(finder.findPath([2, 0], [4, 0])?.cost).toBe(2);
      expect(finder.sync(level(".....")).findPath([0, 0], [4, 0])?.cost).toBe(4);
    }
  });

  test("a map with no cells needs no memory, however long", () => {
    const finder = pathfinder(M.repeat(0, 2 ** 26, "."), { cost }).precompute();
    expect(M.height(finder.distanceField([[0, 0]]))).toBe(2 ** 26);
  });
});

describe.each<Diagonal>(["never", "no-corner-cutting", "no-squeezing", "always"])(
  "diagonal: %s",
  (diagonal) => {
    const turns = (path: M.Point[] = []) => {
      const steps = path.slice(1).map(([x, y], i) => `${x - path[i][0]},${y - path[i][1]}`);
      return steps.filter((step, i) => step !== steps[i - 1]).length - 1;
    };

    test.each([1, Math.SQRT2, 2])(
      "paths across open ground turn at most once, with diagonals at %d",
      (diagonalCost) => {
        const rough = M.square(13, (x, y) => "~#."[(x + 2 * y) % 3]);
        const finder = pathfinder(M.paste(rough, 2, 2, M.repeat(9, 9, ".")), {
          cost,
          diagonal,
          diagonalCost,
        });
        const from: M.Point = [5, 7];
        for (const each of [() => finder, finder.precompute]) {
          const range = each().reachable(from);
          const counts = M.square(9, (x, y) => {
            const to: M.Point = [x + 2, y + 2];
            const found = [finder.findPath(from, to), finder.findNearest(from, [to, to]), range.pathTo(to)];
            return Math.max(...found.map((way) => turns(way?.path)));
          });
          expect(Math.max(...counts)).toBe(1);
        }
      },
    );
  },
);

test("a callback or a query that throws leaves the pathfinder as it was", () => {
  const canStep = (from: string, to: string) => {
    if (to === "?" || from === "#") throw new Error("no");
    return true;
  };
  const finder = on("..../.#..", { canStep }).precompute();
  function* broken(): Generator<M.Point> {
    yield [1, 0];
    throw new Error("no");
  }
  const attempts = [
    () => finder.sync(level(".~#./.#.?")),
    () => finder.sync(level("?.")),
    () => finder.findPath([0, 0], [3, 0], { blocked: broken() }),
    () => finder.findPath([1, 1], [3, 0], { blocked: [[1, 0]] }),
    () => finder.distanceField(broken()),
    () => finder.relax(M.set(M.repeat(4, 2, 0), 3, 1, NaN)),
  ];
  for (const attempt of attempts) {
    expect(attempt).toThrow();
    expect(finder.reachable([0, 0]).cells.map(([, , sofar]) => sofar)).toEqual([0, 1, 2, 3, 1, 3, 4]);
  }
  expect(finder.sync(level(".~../.#..")).findPath([0, 0], [3, 0])?.cost).toBe(7);
});
