import * as M from "@scope/matrix";
import type { Cell, Matrix, Point } from "@scope/matrix";
import * as Game from "@scope/matrix/game";
import { pipe as effectPipe } from "effect";
import { pipe as fpPipe } from "fp-ts/lib/function.js";
import { pipe as remedaPipe } from "remeda";
import { expectTypeOf, test } from "vitest";

type Tile = "wall" | "floor";
type Monster = { kind: "monster"; hp: number };
type Thing = Monster | { kind: "chest" } | undefined;
declare const tiles: Matrix<Tile>;
declare const things: Matrix<Thing>;
declare const cell: Cell<Tile>;
declare const isMonster: (thing: Thing) => thing is Monster;
declare const isString: (value: unknown) => value is string;

test("a type guard narrows what is found, in both styles", () => {
  expectTypeOf(M.find(things, isMonster)).toEqualTypeOf<Cell<Monster> | undefined>();
  expectTypeOf(M.findAll(things, isMonster)).toEqualTypeOf<Cell<Monster>[]>();
  expectTypeOf(M.findAll(things, (t): t is Monster => t?.kind === "monster")).toEqualTypeOf<
    Cell<Monster>[]
  >();
  expectTypeOf(M.findAll(M.repeat<string | number>(1, 1, 0), isString)).toEqualTypeOf<Cell<string>[]>();
  expectTypeOf(M.findAll(tiles, (t: Tile): t is "wall" => t === "wall")).toEqualTypeOf<Cell<"wall">[]>();
  expectTypeOf(M.pipe(things, M.find(isMonster))).toEqualTypeOf<Cell<Monster> | undefined>();
  expectTypeOf(remedaPipe(things, M.findAll(isMonster))).toEqualTypeOf<Cell<Monster>[]>();
  expectTypeOf(
    effectPipe(
      things,
      M.findAll((t): t is Monster => t?.kind === "monster"),
    ),
  ).toEqualTypeOf<Cell<Monster>[]>();
  expectTypeOf(
    fpPipe(
      things,
      M.findAll((t): t is Monster => t?.kind === "monster"),
    ),
  ).toEqualTypeOf<Cell<Monster>[]>();
});

test("comparing with a literal, or a guard wider than the cells, keeps the cell type", () => {
  expectTypeOf(M.find(M.fromText("@"), (t) => t === "@")).toEqualTypeOf<Cell<string> | undefined>();
  expectTypeOf(M.findAll(M.numbered(1, 1), (n) => n === 0)).toEqualTypeOf<Cell<number>[]>();
  expectTypeOf(M.findAll(tiles, (t) => t !== "wall")).toEqualTypeOf<Cell<Tile>[]>();
  expectTypeOf(M.findAll(tiles, isString)).toEqualTypeOf<Cell<Tile>[]>();
  expectTypeOf(M.pipe(tiles, M.findAll(isString))).toEqualTypeOf<Cell<Tile>[]>();
  expectTypeOf(M.findAll<Tile>(tiles, (t) => t === "wall")).toEqualTypeOf<Cell<Tile>[]>();
  expectTypeOf(M.findAll(things, (t) => t?.kind === "monster" && t.hp > 0)).toEqualTypeOf<Cell<Thing>[]>();
});

test("parsed JSON takes the type that it is given, and nothing else does", () => {
  const loaded: Matrix<Tile> = M.fromJSON(JSON.parse("{}"));
  expectTypeOf(loaded).toEqualTypeOf<Matrix<Tile>>();
  // eslint-disable-next-line @typescript-eslint/no-unsafe-argument
  expectTypeOf(M.fromJSON<Tile>(JSON.parse("{}"))).toEqualTypeOf<Matrix<Tile>>();
  // @ts-expect-error -- unknown cells
  M.fromJSON(JSON.parse("{}") as unknown) satisfies Matrix<Tile>;
  // @ts-expect-error -- numbers
  M.fromJSON(M.toJSON(M.numbered(1, 1))) satisfies Matrix<Tile>;
});

test("a Cell goes wherever a Point does, and Points come back", () => {
  const walls = M.findAll(tiles, (t) => t === "wall");
  expectTypeOf(M.getMany(tiles, walls)).toEqualTypeOf<Tile[]>();
  expectTypeOf(
    M.pipe(
      tiles,
      M.setMany(walls, ["floor"]),
      M.updateMany(walls, () => "wall"),
      Game.floodFill(cell, "wall", { wrap: true }),
    ),
  ).toEqualTypeOf<Matrix<Tile>>();
  expectTypeOf(
    M.setManyWith(
      tiles,
      walls,
      (c) => c,
      (c) => c[2],
    ),
  ).toEqualTypeOf<Matrix<Tile>>();
  expectTypeOf(Game.line(cell, [0, 0])).toEqualTypeOf<Point[]>();
  expectTypeOf(
    M.pipe(
      tiles,
      Game.region(cell, (t) => t === "wall", { diagonal: true }),
    ),
  ).toEqualTypeOf<Point[]>();
  expectTypeOf(
    M.pipe(
      tiles,
      Game.lineOfSight(cell, cell, (t) => t === "wall"),
    ),
  ).toEqualTypeOf<Point[] | undefined>();
  // @ts-expect-error -- not a tuple
  Game.line({ x: 0, y: 0 }, cell);
});

test("crop and pasteWith keep the cell type, in both styles", () => {
  const mask = M.repeat(1, 1, true);
  expectTypeOf(M.crop(tiles, 0, 0, 1, 1, "wall")).toEqualTypeOf<Matrix<Tile>>();
  expectTypeOf(M.pasteWith(tiles, 0, 0, mask, (under, over) => (over ? "wall" : under))).toEqualTypeOf<
    Matrix<Tile>
  >();
  expectTypeOf(
    M.pipe(
      tiles,
      M.crop(0, 0, 1, 1, "wall"),
      M.pasteWith(0, 0, mask, (under, over) => (over ? "wall" : under)),
    ),
  ).toEqualTypeOf<Matrix<Tile>>();
  // @ts-expect-error -- not a Tile
  M.crop(tiles, 0, 0, 1, 1, "void");
  // @ts-expect-error -- not a Tile
  M.pasteWith(tiles, 0, 0, mask, (_, over) => over);
});

test("an inline test keeps its parameter's type when the result has a declared one", () => {
  const text = M.fromText("@");
  const all: Cell<string>[] = M.findAll(text, (t) => "@+".includes(t));
  const first: Cell<string> | undefined = M.find(text, (t) => t.length > 0);
  const piped: Cell<Tile>[] = M.pipe(
    tiles,
    M.findAll((t) => t.length > 0),
  );
  const waiting: (m: Matrix<Tile>) => Cell<Tile> | undefined = M.find((t) => t.length > 0);
  const monsters: Cell<Monster>[] = M.findAll(things, isMonster);
  const generic = <A>(m: Matrix<A>, wanted: (value: A) => boolean): Cell<A>[] =>
    M.findAll(m, (v) => !wanted(v));
  const guarded = <A>(m: Matrix<A>, guard: (value: A) => value is A & Monster): Cell<A>[] =>
    M.findAll(m, guard);
  const [[x], y] = [
    M.find(text, (t) => t.length > 0) ?? [0],
    Game.line(M.findAll(text, (t) => t.length > 0)[0], cell),
  ];
  expectTypeOf([all, first, piped, waiting, monsters, generic, guarded, x, y]).toBeArray();
  expectTypeOf(
    M.getMany(
      tiles,
      M.findAll(text, (t) => t.length > 0),
    ),
  ).toEqualTypeOf<Tile[]>();
});

test("a test that is untyped, or is Boolean, keeps the cell type", () => {
  // eslint-disable-next-line @typescript-eslint/no-unsafe-argument
  expectTypeOf(M.findAll(tiles, JSON.parse(""))).toEqualTypeOf<Cell<Tile>[]>();
  expectTypeOf(M.findAll(things, Boolean)).toEqualTypeOf<Cell<Thing>[]>();
});
