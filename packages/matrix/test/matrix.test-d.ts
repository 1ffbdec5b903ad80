import { type Order, eqStrict, monoidSum, ordComparable, ordNumber, ordString } from "@scope/constraint";
import * as M from "@scope/matrix";
import type { Cell, Matrix, Point } from "@scope/matrix";
import * as Game from "@scope/matrix/game";
import { pipe as effectPipe } from "effect";
import { pipe as fpPipe } from "fp-ts/lib/function.js";
import { pipe as remedaPipe } from "remeda";
import { expectTypeOf, test } from "vitest";

type Tile = "wall" | "floor";
declare const tiles: Matrix<Tile>;
declare const numbers: Matrix<number>;

test("constructors widen literals", () => {
  expectTypeOf(M.repeat(1, 1, 0)).toEqualTypeOf<Matrix<number>>();
  expectTypeOf(M.fromList([["a"]])).toEqualTypeOf<Matrix<string>>();
  expectTypeOf(M.fromFlat(1, 1, new Uint8Array(1))).toEqualTypeOf<Matrix<number>>();
  expectTypeOf(M.fromJSON(JSON.parse("{}"))).toEqualTypeOf<Matrix<unknown>>();
  expectTypeOf(M.fromJSON(M.toJSON(tiles))).toEqualTypeOf<Matrix<Tile>>();
  expectTypeOf(tiles).toExtend<Matrix<string>>();
  expectTypeOf(tiles).not.toHaveProperty("root");
});

test("writes keep the cell type, in both styles", () => {
  expectTypeOf(M.set(tiles, 0, 0, "wall")).toEqualTypeOf<Matrix<Tile>>();
  expectTypeOf(
    M.pipe(tiles, M.set(0, 0, "wall"), M.resize(2, 2, "floor"), Game.floodFill([0, 0], "wall")),
  ).toEqualTypeOf<Matrix<Tile>>();
  expectTypeOf(
    M.pipe(
      tiles,
      M.setMany([[0, 0]], ["wall"]),
      M.applyChanges([[0, 0, "wall"]]),
      M.update(0, 0, () => "wall"),
    ),
  ).toEqualTypeOf<Matrix<Tile>>();
  expectTypeOf(
    M.pipe(
      tiles,
      M.setManyWith(
        [{ x: 1 }],
        (o) => [o.x, 0],
        () => "wall",
      ),
      M.edit((d) => d.set(0, 0, "wall")),
    ),
  ).toEqualTypeOf<Matrix<Tile>>();
  const setNine = M.set(0, 0, 9);
  expectTypeOf(setNine(numbers)).toEqualTypeOf<Matrix<number>>();
  // @ts-expect-error -- not a Tile
  M.set(tiles, 0, 0, "lava");
  // @ts-expect-error -- not a Tile
  M.pipe(tiles, M.set(0, 0, "lava"));
  // @ts-expect-error -- not a Tile
  M.paste(tiles, 0, 0, numbers);
  // @ts-expect-error -- nested arrays are not a matrix
  M.get([[1]], 0, 0);
});

test("callbacks are inferred in every pipe", () => {
  expectTypeOf(
    M.pipe(
      tiles,
      M.map((t) => t.length),
      M.takeRows(1),
      M.transpose,
      M.get(0, 0),
    ),
  ).toEqualTypeOf<number | undefined>();
  expectTypeOf(
    remedaPipe(
      tiles,
      M.set(0, 0, "wall"),
      M.indexedMap((x, y, t) => x + y + t.length),
    ),
  ).toEqualTypeOf<Matrix<number>>();
  expectTypeOf(
    effectPipe(
      tiles,
      M.set(0, 0, "wall"),
      M.find((t) => t === "wall"),
    ),
  ).toEqualTypeOf<Cell<Tile> | undefined>();
  expectTypeOf(
    fpPipe(
      tiles,
      M.set(0, 0, "wall"),
      M.reduce(0, (n, t) => n + t.length),
    ),
  ).toEqualTypeOf<number>();
  expectTypeOf(
    M.pipe(
      tiles,
      M.zipWith(numbers, (t, n) => t.repeat(n)),
      M.filterRows((row) => row[0] === ""),
      M.toText((s) => s[0]),
    ),
  ).toEqualTypeOf<string>();
  expectTypeOf(
    M.pipe(
      tiles,
      M.compare(numbers, (t, n) => t.length > n),
    ),
  ).toEqualTypeOf<Cell<readonly [Tile, number]>[]>();
  expectTypeOf(
    M.pipe(
      tiles,
      Game.evolve((t, around) => around[0] === t),
    ),
  ).toEqualTypeOf<Matrix<boolean>>();
  expectTypeOf(M.pipe(tiles, Game.findPath([0, 0], [1, 1], { cost: (t) => t.length }))).toEqualTypeOf<
    Game.Path | undefined
  >();
  expectTypeOf(M.pipe(tiles, Game.neighbors(0, 0))).toEqualTypeOf<Cell<Tile>[]>();
});

test("records may be wider than the cells", () => {
  expectTypeOf(M.minimum(tiles, ordString)).toEqualTypeOf<Cell<Tile> | undefined>();
  expectTypeOf(M.pipe(tiles, M.sortRows(ordComparable), M.maximum(ordString))).toEqualTypeOf<
    Cell<Tile> | undefined
  >();
  expectTypeOf(M.pipe(numbers, M.clamp(0, 1, ordNumber), M.concatAll(monoidSum))).toEqualTypeOf<number>();
  expectTypeOf(M.pipe(tiles, M.compareWith(tiles, ordString))).toEqualTypeOf<Matrix<Order>>();
  expectTypeOf(M.pipe(tiles, M.diffBy(tiles, eqStrict))).toEqualTypeOf<Point[]>();
  expectTypeOf(M.pipe(tiles, M.diff(tiles))).toEqualTypeOf<Point[]>();
  // @ts-expect-error -- compares numbers
  M.minimum(tiles, ordNumber);
});

test("a callback with no parameters can return a literal", () => {
  expectTypeOf(M.updateMany(tiles, [], () => "wall")).toEqualTypeOf<Matrix<Tile>>();
  expectTypeOf(
    M.update(M.repeat<{ kind: Tile }>(1, 1, { kind: "wall" }), 0, 0, () => ({ kind: "floor" })),
  ).toEqualTypeOf<Matrix<{ kind: Tile }>>();
});
