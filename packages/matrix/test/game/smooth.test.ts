import * as M from "@scope/matrix";
import { type PathOptions, pathfinder } from "@scope/matrix/game";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readMover, readQuery } from "../../src/game/path/options.js";
import { Board } from "../../src/game/path/queries/board.js";
import { smooth } from "../../src/game/path/queries/smooth.js";
import { open } from "../../src/internal/check.js";
import { randomFrom, upTo } from "../model.js";
import { isSmoothing, mayReplace } from "./referee-lines.js";
import { referee } from "./referee.js";

const cost = (tile: string) => (tile === "#" ? Infinity : tile === "~" ? 5 : 1);
const level = (text: string) => M.fromText(text.replaceAll("/", "\n"));
const parse = (text: string) =>
  text.split(" ").map((point) => point.split(",").map(Number) as [number, number]);

function smoothed(map: string, points: string, options: Partial<PathOptions<string>> = {}, blocked?: string) {
  const query = { blocked: blocked === undefined ? [] : parse(blocked) };
  return pathfinder(level(map), { cost, ...options })
    .smooth(parse(points), query)
    .join(" ");
}

describe("smooth", () => {
  test("any path across open ground becomes one line", () => {
    const paths = [
      "0,0 1,0 2,0 3,0 4,0 4,1 4,2",
      "0,0 1,1 2,2 3,2 4,2",
      "0,0 0,1 0,2 1,2 1,1 1,0 2,0 3,0 3,1 3,2 4,2",
    ];
    for (const path of paths) expect(smoothed("...../...../.....", path)).toBe("0,0 4,2");
  });

  test("the mover's square may touch a wall, but not overlap it", () => {
    expect(smoothed(".#./...", "0,0 0,1 1,1 2,1")).toBe("0,0 0,1 2,1");
    expect(smoothed("###/.../###", "0,1 1,1 2,1")).toBe("0,1 2,1");
    expect(smoothed("..#/.../#..", "0,0 1,0 1,1 2,1 2,2")).toBe("0,0 2,2");
  });

  test("a large mover keeps all of its square clear", () => {
    const [map, path] = ["...../...../...../.#.../.....", "0,0 1,0 2,0 3,0 3,1 3,2 3,3"];
    expect(smoothed(map, path)).toBe("0,0 3,3");
    expect(smoothed(map, path, { size: 2 })).toBe("0,0 3,1 3,3");
  });

  test("blocked cells are walls, except at the two ends", () => {
    expect(smoothed(".../...", "0,0 0,1 1,1 2,1", {}, "0,0 2,1")).toBe("0,0 2,1");
    expect(smoothed(".../...", "0,0 0,1 1,1 2,1", {}, "0,0 1,0 2,1")).toBe("0,0 0,1 2,1");
  });

  test("it does not leave a road for a swamp", () => {
    expect(smoothed(".~~/.~~/...", "0,0 0,1 0,2 1,2 2,2")).toBe("0,0 0,2 2,2");
  });

  test("it crosses a border only in the direction that canStep allows", () => {
    const cliff = { canStep: (from: string, to: string) => Number(to) - Number(from) <= 1 };
    expect(smoothed("022/012", "0,0 0,1 1,1 2,1")).toBe("0,0 2,1");
    expect(smoothed("022/012", "0,0 0,1 1,1 2,1", cliff)).toBe("0,0 0,1 2,1");
    expect(smoothed("022/012", "2,1 1,1 0,1 0,0", cliff)).toBe("2,1 0,0");
  });

  test("a step across a joined edge stays a segment of its own", () => {
    expect(smoothed("...#...", "2,0 1,0 0,0 6,0 5,0 4,0", { wrap: true })).toBe("2,0 0,0 6,0 4,0");
  });

  test("so does a link, even between neighbours", () => {
    const stairs = (far: number): Partial<PathOptions<string>> => ({
      linksFrom: (tile, x, y) => (tile === ">" ? [[x + far, y, 0.5]] : undefined),
    });
    expect(smoothed("..>....", "0,0 1,0 2,0 4,0 5,0 6,0", stairs(2))).toBe("0,0 2,0 4,0 6,0");
    expect(smoothed("..>...", "0,0 1,0 2,0 3,0 4,0 5,0", stairs(1))).toBe("0,0 2,0 3,0 5,0");
  });

  test("so does a jump, a wait, and a step from a wall or from outside", () => {
    expect(smoothed(".......", "0,0 1,0 2,0 4,0 5,0 6,0")).toBe("0,0 2,0 4,0 6,0");
    expect(smoothed("....", "0,0 1,0 1,0 2,0 3,0")).toBe("0,0 1,0 1,0 3,0");
    expect(smoothed("#...", "0,0 1,0 2,0 3,0")).toBe("0,0 1,0 3,0");
    expect(smoothed("...", "-2,0 -1,0 0,0 1,0 2,0 3,0")).toBe("-2,0 -1,0 0,0 2,0 3,0");
  });

  test("it gives new Points, for a list of any length", () => {
    const finder = pathfinder(level(".."), { cost });
    const cells = M.toIndexedList(level(".."));
    const results = [0, 1, 2].map((n) => finder.smooth(cells.slice(0, n)));
    expect(results).toEqual([[], parse("0,0"), parse("0,0 1,0")]);
  });

  test("rounding does not break a long straight line", () => {
    const finder = pathfinder(M.repeat(50_000, 1, 0.1), { cost: (price) => price });
    const path = upTo(50_000).map((x): M.Point => [x, 0]);
    expect(finder.smooth(path).join(" ")).toBe("0,0 49999,0");
  });
});

test("every line keeps the rules, and the two ends are joined whenever the rules allow", () => {
  const canStep = (from: number, to: number, dx: number, dy: number) =>
    to <= from || dx + 2 * dy === 1 || dy === 0;
  const mover = fc.record({
    cost: fc.constantFrom(
      (n: number) => n,
      (n: number) => (n < Infinity ? 0.1 : n),
    ),
    diagonal: fc.constantFrom("never", "no-corner-cutting", "no-squeezing", "always"),
    size: fc.constantFrom(1, 1, 2, 3),
    wrap: fc.constantFrom(false, false, true),
    canStep: fc.constantFrom(
      undefined,
      canStep,
      (from: number, to: number, dx: number, dy: number) => to === from || dx * dy === 0,
    ),
  });
  let shortened = 0;
  fc.assert(
    fc.property(mover, fc.constantFrom(0.01, 0.04, 0.15), fc.integer(), (options, rough, seed) => {
      const random = randomFrom(seed);
      const pick = (n: number) => Math.floor(random() * n);
      const m = M.square(14, () => (random() < rough ? Infinity : random() < 2 * rough ? 1 + pick(3) : 2));
      const point = (): M.Point => [pick(14), pick(14)];
      const finder = pathfinder(m, options);
      for (let i = 0; i < 8; i++) {
        // By way of a third point, so that it is not always a cheapest path.
        const [from, via, to] = [point(), point(), point()];
        const rest = pick(2) === 0 ? [] : (finder.findPath(via, to)?.path.slice(1) ?? []);
        const path = [...(finder.findPath(from, via)?.path ?? [via]), ...rest];
        const ends = [path[0], path[path.length - 1]];
        const blocked = pick(2) === 0 ? [] : [...ends, point(), point()];
        const judge = referee(M.rows(m), options, blocked, ends);
        const waypoints = finder.smooth(path, { blocked });
        expect(isSmoothing(judge, path, waypoints), `${path.join(" ")} to ${waypoints.join(" ")}`).toBe(true);
        if (path.length > 1 && mayReplace(judge, path, 1e-12)) expect(waypoints).toEqual(ends);
        if (waypoints.length < path.length) shortened++;
      }
    }),
    { numRuns: 300 },
  );
  expect(shortened).toBeGreaterThan(1000);
});

describe("the work for each point hardly grows with the path", () => {
  const walk = (legs: (readonly [dx: number, dy: number, count: number])[]) => {
    const path: M.Point[] = [[0, 0]];
    for (const [dx, dy, count] of legs)
      for (let i = 0; i < count; i++)
        path.push([path[path.length - 1][0] + dx, path[path.length - 1][1] + dy]);
    return path;
  };
  const turns = parse("1,0 0,1 -1,0 0,-1");
  const stairs = (n: number) => upTo(2 * n).map((i) => [...turns[i % 2], 1] as const);
  // Each ends in a hook, so that no single line settles it.
  const shapes: Record<string, (n: number) => M.Point[]> = {
    straight: (n) =>
      walk([
        [1, 0, n],
        [0, 1, 9],
        [-1, 0, 9],
      ]),
    staircase: (n) => walk([...stairs(n), [1, 0, 9], [0, -1, 9]]),
    spiral: (n) => walk(upTo(n / 4).map((i) => [...turns[i % 4], n - 8 * (i >> 1)] as const)),
  };

  function readsPerPoint(path: M.Point[], size: number) {
    const side = (axis: number) => path.reduce((most, point) => Math.max(most, point[axis]), 0) + size + 1;
    const room = path.flatMap(([x, y]) =>
      upTo((size + 1) ** 2).map((i): M.Point => [x - 1 + (i % (size + 1)), y + Math.floor(i / (size + 1))]),
    );
    const map = M.updateMany(M.repeat(side(0), side(1), "#"), room, () => ".");
    const board = new Board("smooth", open("smooth", map), readMover("smooth", { cost, size }));
    let reads = 0;
    const prices = new Proxy(board.graph.prices, {
      get: (target, name) => (reads++, Reflect.get(target, name) as unknown),
    });
    Object.assign(board.graph, { prices });
    const waypoints = smooth(board, path, readQuery("smooth", { width: 0, height: 0 }, {}));
    expect(waypoints.length).toBeGreaterThan(2);
    expect(waypoints.length).toBeLessThan(path.length / 8);
    return reads / path.length;
  }

  test.each([
    ["straight", 400, 4000],
    ["staircase", 60, 600],
    ["spiral", 48, 152],
  ])("%s", (name, short, long) => {
    const base = readsPerPoint(shapes[name](short), 1);
    for (const size of [1, 3]) expect(readsPerPoint(shapes[name](long), size)).toBeLessThan(2 * base);
  });
});
