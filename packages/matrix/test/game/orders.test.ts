import * as M from "@scope/matrix";
import { type Path, type PathOptions, findPath, pathfinder } from "@scope/matrix/game";
import { describe, expect, test } from "vitest";
import { turnsOf } from "./referee-turns.js";
import { referee } from "./referee.js";

const cost = (tile: string) => (tile === "#" ? Infinity : tile === "~" ? 5 : 1);
const level = (text: string) => M.fromText(text.replaceAll("/", "\n"));
const on = (text: string, options: Partial<PathOptions<string>> = {}) =>
  pathfinder(level(text), { cost, ...options });
const points = (text: string) =>
  text.split(" ").map((point) => point.split(",").map(Number) as [number, number]);
const shown = (found: Path | undefined) => found && `${found.path.join(" ")} for ${found.cost}`;
const ending = (found: Path | undefined) => found && `${String(found.path.at(-1))} for ${found.cost}`;

describe("within", () => {
  test("a solid goal is reached from beside it", () => {
    expect(ending(on("...#").findNearest([0, 0], [[3, 0]], { within: 1 }))).toBe("2,0 for 2");
    expect(ending(findPath(level("...#"), [0, 0], [3, 0], { cost, within: 1 }))).toBe("2,0 for 2");
    expect([...on("...#").distanceField([[3, 0]], { within: 1 })]).toEqual([2, 1, 0, Infinity]);
  });

  test("a path never ends on another actor", () => {
    const finder = on("...../...../.....");
    const blocked = points("0,1 2,1 3,1");
    expect(["3,0 for 4", "3,2 for 4"]).toContain(
      ending(finder.findPath([0, 1], [3, 1], { within: 1, blocked })),
    );
    expect(finder.findPath([0, 1], [3, 1], { within: 0, blocked })).toBeUndefined();
    expect(shown(finder.findPath([2, 1], [3, 1], { within: 1, blocked }))).toBe("2,1 for 0");
  });

  test("steps are counted as on open ground, without links", () => {
    expect(ending(on("..#..").findPath([0, 0], [3, 0], { within: 2 }))).toBe("1,0 for 1");
    expect(on("../.#").findPath([0, 0], [1, 1], { within: 1 })?.cost).toBe(1);
    expect(on("../.#", { diagonal: "no-corner-cutting" }).findPath([0, 0], [1, 1], { within: 1 })?.cost).toBe(
      0,
    );
    expect(on("....#", { wrapX: true }).findPath([1, 0], [4, 0], { within: 1 })?.cost).toBe(1);
    expect(on(".....", { linksFrom: () => [[4, 0, 9]] }).findPath([0, 0], [4, 0], { within: 1 })?.cost).toBe(
      3,
    );
  });

  test("a large mover measures from the nearest cell that it covers", () => {
    const finder = on("...#..../........", { size: 2 });
    expect(ending(finder.findPath([0, 0], [3, 0], { within: 1 }))).toBe("1,0 for 1");
    expect(ending(finder.findPath([6, 0], [3, 0], { within: 1 }))).toBe("4,0 for 2");
  });

  test("a goal outside is no goal, and nearest applies if no position can be reached", () => {
    expect(on("...").findPath([0, 0], [3, 0], { within: 2 })).toBeUndefined();
    expect(ending(on("..#..").findPath([0, 0], [4, 0], { within: 1, nearest: true }))).toBe("1,0 for 1");
  });

  test("it may be far larger than the map", () => {
    expect(shown(on("..#").findPath([0, 0], [2, 0], { within: 1e9 }))).toBe("0,0 for 0");
    expect([...on("..#", { wrap: true }).distanceField([[2, 0]], { within: 1e9 })]).toEqual([0, 0, Infinity]);
  });

  test("other queries refuse it", () => {
    const finder = on("..");
    const query = { within: 1 } as never;
    const calls = {
      reachable: () => finder.reachable([0, 0], query),
      step: () => finder.step(M.rowVector([1, 0]), [0, 0], query),
      follow: () => finder.follow([[0, 0]], query),
      smooth: () => finder.smooth([[0, 0]], query),
    };
    for (const [name, call] of Object.entries(calls)) {
      expect(call).toThrow(TypeError);
      expect(call).toThrow(`Matrix.${name}: within`);
    }
  });

  test.each([
    [-1, RangeError],
    [NaN, RangeError],
    ["1", TypeError],
  ])("%j is refused", (within, Kind) => {
    const call = () => on("..").findPath([0, 0], [1, 0], { within } as never);
    expect(call).toThrow(Kind);
    expect(call).toThrow("Matrix.findPath: within must be");
  });
});

describe("follow", () => {
  const path = points("0,0 1,0 2,0 3,0");

  test("it stops where maxCost runs out", () => {
    expect(on("..~.").follow(path, { maxCost: 5 })).toEqual({ path: points("0,0 1,0"), cost: 1 });
    expect(on("..~.").follow(path, { maxCost: 6 })?.cost).toBe(6);
    expect(pathfinder(level("...."), { cost: () => 0.1 }).follow(path, { maxCost: 0.3 })?.path).toEqual(path);
  });

  test("it stops at a new wall", () => {
    expect(ending(on("..~.").sync(level("...#")).follow(path))).toBe("2,0 for 2");
  });

  test("blocked spares only the start", () => {
    expect(ending(on("....").follow(path, { blocked: points("0,0 3,0") }))).toBe("2,0 for 2");
  });

  test("it stops at a move that is no step", () => {
    expect(shown(on(".../...").follow(points("0,0 1,0 2,1")))).toBe("0,0 1,0 for 1");
    expect(shown(on("...").follow(points("0,0 2,0")))).toBe("0,0 for 0");
    expect(shown(on("..").follow(points("1,0 2,0")))).toBe("1,0 for 0");
  });

  test("a list that is empty or starts outside gives undefined", () => {
    expect([on("..").follow([]), on("..").follow(points("-1,0 0,0"))]).toEqual([undefined, undefined]);
  });

  test("it takes Cells, and gives Points of its own", () => {
    expect(on("..").follow(M.toIndexedList(level("..")).values())?.path).toEqual(points("0,0 1,0"));
    expect(on("....").follow(path)?.path[0]).not.toBe(path[0]);
  });
});

describe("fewestTurns", () => {
  test("of the cheapest paths, it gives the straightest", () => {
    const text = ".../.../.#.";
    const judge = referee(M.rows(level(text)), { cost });
    for (const [from, to] of [points("0,0 2,2"), points("0,2 2,0")]) {
      const found = [
        on(text).findPath(from, to, { fewestTurns: true }),
        on(text).findNearest(from, [to], { fewestTurns: true }),
        findPath(level(text), from, to, { cost, fewestTurns: true }),
      ];
      expect(found.map((way) => way && [way.cost, turnsOf(judge, way.path)]).join(" ")).toBe("4,1 4,1 4,1");
    }
  });

  test("it never pays more for fewer turns", () => {
    expect(on("..~/.../~..").findPath([0, 0], [2, 2], { fewestTurns: true })?.cost).toBe(4);
  });

  test("it chooses between goals that are equally near", () => {
    const found = on(".../...").findNearest([0, 0], points("1,1 2,0"), { fewestTurns: true });
    expect(ending(found)).toBe("2,0 for 2");
  });

  test("a link is no turn, and neither is the step after it", () => {
    const finder = on(".>./.../...", { linksFrom: (tile) => (tile === ">" ? [[2, 1, 2]] : undefined) });
    expect(shown(finder.findPath([0, 0], [2, 2], { fewestTurns: true }))).toBe("0,0 1,0 2,1 2,2 for 4");
  });
});

describe("linksFrom", () => {
  const stairs: Partial<PathOptions<string>> = {
    linksFrom: (tile, x, y) => (tile === ">" ? [[x + 2, y, 3]] : undefined),
  };

  test("a link goes one way, for its own price", () => {
    const finder = on(".>#<.", stairs);
    expect(shown(finder.findPath([0, 0], [4, 0]))).toBe("0,0 1,0 3,0 4,0 for 5");
    expect(finder.findPath([4, 0], [0, 0])).toBeUndefined();
    expect(on(".>#~.", stairs).findPath([0, 0], [4, 0])?.cost).toBe(5);
  });

  test("every query passes through it", () => {
    const finder = on(".>#<.", stairs);
    const field = finder.distanceField([[4, 0]]);
    expect([...field]).toEqual([5, 4, Infinity, 1, 0]);
    expect(finder.step(field, [1, 0])).toEqual([3, 0]);
    expect(shown(finder.reachable([0, 0], { maxCost: 4 }).pathTo([3, 0]))).toBe("0,0 1,0 3,0 for 4");
    expect(finder.follow(points("0,0 1,0 3,0 4,0"))?.cost).toBe(5);
  });

  test("its far end must be inside, open and not blocked, and canStep is not asked", () => {
    expect(on(".>#", stairs).reachable([0, 0]).cells).toHaveLength(2);
    expect(on(".>##.", stairs).findPath([0, 0], [4, 0])).toBeUndefined();
    expect(on(".>#<.", stairs).findPath([0, 0], [4, 0], { blocked: [[3, 0]] })).toBeUndefined();
    expect(on(">#<", { ...stairs, canStep: () => false }).findPath([0, 0], [2, 0])?.cost).toBe(3);
  });

  test("sync follows stairs that are built and destroyed", () => {
    for (const finder of [on("..#..", stairs), on("..#..", stairs).precompute()]) {
      const costs = ["..#..", ".>#..", ".>##.", ".>#..", "..#.."].map(
        (text) => finder.sync(level(text)).findPath([0, 0], [4, 0])?.cost,
      );
      expect(costs).toEqual([undefined, 5, undefined, 5, undefined]);
    }
  });

  test("for a large mover it is asked of the top left cell", () => {
    const options = {
      size: 2,
      linksFrom: (tile: string) => (tile === ">" ? [[3, 0, 1] as const] : undefined),
    };
    expect(shown(on(">.#../..#..", options).findPath([0, 0], [3, 0]))).toBe("0,0 3,0 for 1");
    expect(on(".>#../>>#..", options).findPath([0, 0], [3, 0])).toBeUndefined();
  });

  test("a shortcut is found, even if it starts in the wrong direction", () => {
    const finder = pathfinder(M.repeat(300, 40, "."), {
      cost,
      linksFrom: (_, x, y) => (x === 0 && y === 0 ? [[299, 39, 0.5]] : undefined),
    });
    const ask = () => finder.findPath([20, 20], [280, 20])?.cost;
    expect([ask(), (finder.precompute(), ask())]).toEqual([78.5, 78.5]);
  });

  test("a knight crosses a chessboard in six moves", () => {
    const jumps = points("1,2 2,1 -1,2 -2,1 1,-2 2,-1 -1,-2 -2,-1");
    const knight = pathfinder(M.repeat(8, 8, "."), {
      cost,
      canStep: () => false,
      linksFrom: (_, x, y) => jumps.map(([dx, dy]) => [x + dx, y + dy, 1]),
    });
    expect([knight.findPath([0, 0], [7, 7])?.cost, knight.findPath([0, 0], [1, 1])?.cost]).toEqual([6, 4]);
  });

  test("a cost of Infinity is no link", () => {
    expect(on(".#.", { linksFrom: () => [[2, 0, Infinity]] }).findPath([0, 0], [2, 0])).toBeUndefined();
  });

  test.each([
    [[[2, 0, 0]], RangeError],
    [[[2, 0, -1]], RangeError],
    [[[2, 0, NaN]], RangeError],
    [[[2, 0]], TypeError],
    [[2, 0, 1], TypeError],
    [[{ x: 2, y: 0, cost: 1 }], TypeError],
    [7, TypeError],
  ])("the links %j are refused, with their cell, and a sync then changes nothing", (links, Kind) => {
    const options = { linksFrom: (tile: string) => (tile === ">" ? (links as never) : undefined) };
    expect(() => on(".>.", options)).toThrow(Kind);
    expect(() => on(".>.", options)).toThrow(/^Matrix\.pathfinder: .*\(1, 0\)/);
    const finder = on("...", options);
    expect(() => finder.sync(level(".>#"))).toThrow(Kind);
    expect(finder.findPath([0, 0], [2, 0])?.cost).toBe(2);
  });
});

test("wrapX and wrapY each join one pair of edges, and wrap joins both", () => {
  const costs = (options: Partial<PathOptions<string>>) =>
    points("3,0 0,3").map((to) => on("..../..../..../....", options).findPath([0, 0], to)?.cost);
  expect(costs({ wrapX: true })).toEqual([1, 3]);
  expect(costs({ wrapY: true })).toEqual([3, 1]);
  expect(costs({ wrap: false, wrapX: true, wrapY: true })).toEqual([1, 1]);
  expect(costs({ wrap: true, wrapX: false, wrapY: false })).toEqual([1, 1]);
});

describe("on hexagons", () => {
  test.each([
    ["odd-r", "1,0 2,0 0,1 2,1 1,2 2,2"],
    ["even-r", "0,0 1,0 0,1 2,1 0,2 1,2"],
    ["odd-q", "1,0 0,1 2,1 0,2 1,2 2,2"],
    ["even-q", "0,0 1,0 2,0 0,1 2,1 1,2"],
  ] as const)("%s has six steps, each at the price of the cell entered", (hexagons, around) => {
    const { cells } = on("~~~/~.~/~~~", { hexagons }).reachable([1, 1], { maxCost: 5 });
    expect(cells.filter(([, , sofar]) => sofar === 5).map(([x, y]) => [x, y])).toEqual(points(around));
  });

  test("canStep gets the change in x and y", () => {
    const asked = new Set<string>();
    on(".../.a./...", {
      hexagons: "odd-r",
      canStep: (from, _, dx, dy) => from !== "a" || !!asked.add(`${dx},${dy}`),
    });
    expect(asked).toEqual(new Set("0,-1 1,-1 -1,0 1,0 0,1 1,1".split(" ")));
  });

  test("nearest measures between the centres of hexagons", () => {
    // On squares, (2, 0) and (0, 0) would be equally far from (1, 1).
    expect(
      ending(
        on(".#./###", { hexagons: "odd-r", linksFrom: () => [[2, 0, 1]] }).findPath([0, 0], [1, 1], {
          nearest: true,
        }),
      ),
    ).toBe("2,0 for 1");
  });

  test.each([
    [{ hexagons: "odd-r", diagonal: "always" }, TypeError],
    [{ hexagons: "odd-r", diagonalCost: 1 }, TypeError],
    [{ hexagons: "odd-r", size: 2 }, TypeError],
    [{ hexagons: "odd" }, TypeError],
    [{ hexagons: true }, TypeError],
    [{ hexagons: "odd-r", wrapY: true }, RangeError],
    [{ hexagons: "even-q", wrapX: true }, RangeError],
    [{ hexagons: "even-r", wrap: true }, RangeError],
  ])("%j is refused on a 3×3 map", (options, Kind) => {
    expect(() => on(".../.../...", options as never)).toThrow(Kind);
    expect(() => on(".../.../...", options as never)).toThrow("Matrix.pathfinder: ");
  });

  test("the defaults may be spelled out", () => {
    expect(
      on("../..", { hexagons: "even-r", diagonal: "never", size: 1 }).findPath([0, 0], [1, 1])?.cost,
    ).toBe(1);
  });

  test("a sync to a size that cannot wrap is refused, and changes nothing", () => {
    const finder = on("../..", { hexagons: "odd-r", wrapY: true });
    expect(() => finder.sync(level("../../.."))).toThrow(RangeError);
    expect(finder.reachable([0, 0]).cells).toHaveLength(4);
  });

  test("smooth is refused", () => {
    const call = () => on("..", { hexagons: "odd-r" }).smooth(points("0,0 1,0"));
    expect(call).toThrow(TypeError);
    expect(call).toThrow(/^Matrix\.smooth: .*hexagons/);
  });
});
