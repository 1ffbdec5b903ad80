// Corners, smoke, hills and cones, by example.
import * as M from "@scope/matrix";
import * as G from "@scope/matrix/game";
import { describe, expect, test } from "vitest";
import { LAYOUTS, isWall } from "./tilings.js";

const mapOf = (text: string) => M.fromText(text.replaceAll("/", "\n"));
const never = () => false;
const seenInRow = <A>(cells: A[], isOpaque: (cell: A) => boolean | number, options?: G.SightOptions<A>) =>
  G.fieldOfView(M.rowVector(cells), [0, 0], Infinity, isOpaque, options).map(([x]) => x);

describe.each([
  [undefined, 4, false],
  [false, 4, false],
  [true, 8, true],
  ["never", 4, false],
  ["no-corner-cutting", 8, false],
  ["no-squeezing", 8, false],
  ["always", 8, true],
] as const)("diagonal: %s", (diagonal, ways, passes) => {
  const options = { diagonal };
  const gap = mapOf(".#/#.");

  test(`sight ${passes ? "passes" : "stops"} between walls that touch at a corner`, () => {
    expect(G.canSee(gap, [0, 0], [1, 1], isWall, options)).toBe(passes);
    const count = (text: string) => G.fieldOfView(mapOf(text), [2, 2], 9, isWall, options).length;
    expect(count(".###./#...#/#...#/#...#/.###.")).toBe(passes ? 25 : 21);
    expect(count("#####/#...#/#...#/#...#/#####")).toBe(25);
    expect(G.canSee(mapOf(".#/.."), [0, 0], [1, 1], isWall, options)).toBe(true);
  });

  test("fills do the same", () => {
    expect(M.get(G.floodFill(gap, [0, 0], "~", options), 1, 1)).toBe(passes ? "~" : ".");
    expect(G.region(gap, [1, 0], isWall, options)).toHaveLength(passes ? 2 : 1);
    expect(G.regions(gap, isWall, options)).toHaveLength(passes ? 1 : 2);
  });

  test(`a cell has ${ways} neighbours`, () => {
    const m = M.repeat(3, 3, 0);
    expect(G.neighbors(m, 1, 1, options)).toHaveLength(ways);
    expect(G.ring(m, [1, 1], 1, 1, options)).toHaveLength(ways);
    expect(
      M.get(
        G.evolve(m, (_, around) => around.length, options),
        1,
        1,
      ),
    ).toBe(ways);
    expect(G.distance(m, [0, 0], [1, 1], options)).toBe(8 / ways);
    expect(G.neighborAt(m, [1, 1], "NE", options)).toEqual([2, 0, 0]);
    expect(G.line([0, 0], [1, 1], options)).toHaveLength(2);
  });
});

test('hexagons take diagonal: "never", as the pathfinder does', () => {
  expect(G.neighbors(M.repeat(3, 3, 0), 1, 1, { hexagons: "odd-r", diagonal: "never" })).toHaveLength(6);
});

describe("smoke", () => {
  test("hides what is behind it once it adds up to 1, and the two ends do not count", () => {
    expect(seenInRow([0, 0.5, 0.5, 0.5, 0], Number)).toEqual([0, 1, 2]);
    expect(seenInRow([0.9, 0.9, 0.9], Number)).toEqual([0, 1, 2]);
  });

  test("allows for rounding", () => {
    for (let n = 2; n <= 60; n++) {
      for (const density of [1 / n, Math.fround(1 / n)])
        expect(seenInRow(Array<number>(70).fill(density), Number)).toHaveLength(n + 1);
    }
    expect(seenInRow([0, 0.5, 0.49999, 0], Number)).toHaveLength(4);
  });

  test("any other result counts as true or false", () => {
    const blocks = (result: unknown) => seenInRow([0, result, 0], (cell) => cell as number).length === 2;
    expect([1, 2, -1, -0.5, Infinity, "0.5", {}].map(blocks)).not.toContain(false);
    expect([0, NaN, undefined, null, ""].map(blocks)).not.toContain(true);
  });
});

describe("hills", () => {
  const hills = (eye: number) => ({ heights: { ground: Number, eye } });

  test.each([
    ["0100", [0, 1]],
    ["0109", [0, 1, 3]],
    ["3100", [0, 1, 2, 3]],
    ["222000000000", [0, 1, 2, 8, 9, 10, 11]],
  ])("along %s", (row, seen) => {
    expect(seenInRow(row.split(""), never, hills(0.5))).toEqual(seen);
  });

  test("a top hides, but does not lift the unit that stands there", () => {
    const heights = { ground: () => 0, top: Number, eye: 1 };
    expect(seenInRow([5, 1, 0, 2, 9], never, { heights })).toEqual([0, 1, 2, 3]);
  });

  test("an opaque cell blocks at any height, and needs no top", () => {
    const heights = { ground: Number, top: (h: number) => (h === 0 ? Infinity : h), eye: 1 };
    expect(seenInRow([9, 0, 9], (h) => h === 0, { heights })).toEqual([0, 1]);
  });

  test("an even slope never hides itself, in any unit", () => {
    for (const unit of [1e-9, 0.1, -0.7, 1e9 / 3]) {
      const slope = Array.from({ length: 300 }, (_, x) => (x - 100) * unit);
      expect(seenInRow(slope, never, hills(0))).toHaveLength(300);
    }
    expect(seenInRow([0, 1e-9, 0], never, hills(0))).toEqual([0, 1]);
  });

  test("a height that is not a finite number is named", () => {
    expect(() => seenInRow(["0", "1", "T"], never, hills(1))).toThrow(
      new RangeError(
        "Matrix.fieldOfView: heights.ground of the cell at (2, 0) must be a finite number, got NaN",
      ),
    );
    const heights = { ground: () => 0, top: (tile: string) => tile as never, eye: 1 };
    expect(() => G.canSee(mapOf("012"), [0, 0], [2, 0], never, { heights })).toThrow(
      new TypeError('Matrix.canSee: heights.top of the cell at (1, 0) must be a finite number, got "1"'),
    );
  });
});

describe("a cone", () => {
  const open = M.repeat(7, 7, ".");
  const view = (facing: G.Direction | M.PointLike, angle: number, options?: G.NeighborOptions) =>
    G.fieldOfView(open, [3, 3], 3, never, { ...options, cone: { facing, angle } });

  test("includes its edges, and faces a direction or any point", () => {
    expect(view("E", 90)).toHaveLength(10);
    const points: M.PointLike[] = [
      [6, 3],
      [6, 3, "."],
      [1e15, 3],
      [3.25, 3],
    ];
    for (const facing of points) expect(view(facing, 90)).toEqual(view("E", 90));
  });

  test("is a line at 0°, and the whole circle at 360°", () => {
    expect(view("NW", 0).join(" ")).toBe("1,1 2,2 3,3");
    expect(view("N", 360)).toEqual(G.fieldOfView(open, [3, 3], 3, never));
  });

  test("keeps its middle line, however thin it is", () => {
    for (let angle = 1; angle > 1e-14; angle /= 3) {
      expect(view("NW", angle).join(" ")).toBe("1,1 2,2 3,3");
      expect(view("E", angle).join(" ")).toBe("3,3 4,3 5,3 6,3");
    }
  });

  test("that looks at its own cell sees only that", () => {
    for (const angle of [0, 90, 360]) expect(view([3, 3], angle)).toEqual([[3, 3]]);
  });

  test.each(LAYOUTS)("of 120° holds a third of regular %s hexagons", (hexagons) => {
    expect(view("NE", 120, { hexagons })).toHaveLength(1 + 3 + 5 + 7);
  });

  test("faces a point the shorter way round", () => {
    const options = { wrapX: true, cone: { facing: [6, 0], angle: 10 } } as const;
    expect(G.fieldOfView(open, [0, 0], 2, never, options).join(" ")).toBe("0,0 5,0 6,0");
  });
});

test("each callback is called about once for a cell in view", () => {
  const land = M.square(61, (x, y) => (x * 7 + y * y * 3) % 11);
  const calls = [0, 0, 0];
  const counted = (i: number, scale: number) => (cell: number) => (calls[i]++, cell * scale);
  const heights = { ground: counted(1, 0.01), top: counted(2, 0.02), eye: 1 };
  const { length } = G.fieldOfView(land, [30, 30], 20, counted(0, 0.001), { heights });
  expect(length).toBeGreaterThan(1200);
  expect(Math.max(...calls) / length).toBeLessThan(1.5);
});

test("a callback may look around too", () => {
  const m = mapOf("...../.#.../.....");
  const nested = (tile: string) => G.fieldOfView(m, [4, 2], 2, isWall).length > 0 && isWall(tile);
  expect(G.fieldOfView(m, [0, 0], 9, nested)).toEqual(G.fieldOfView(m, [0, 0], 9, isWall));
});
