import { ordComparable, ordMaybe, ordNumber, ordString, ordTuple, pipe } from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import * as Set from "@scope/constraint/set";
import { pipe as effectPipe } from "effect";
import { pipe as remedaPipe } from "remeda";
import { expectTypeOf, test } from "vitest";

type Point = readonly [number, number];
const ordPoint = ordTuple(ordNumber, ordNumber);
declare const tiles: Dict.Dict<Point, "wall" | "floor">;

test("constructors infer keys that later writes can use", () => {
  expectTypeOf(Dict.singleton("a", 1, ordString)).toEqualTypeOf<Dict.Dict<string, number>>();
  expectTypeOf(Dict.fromList([[1, "a"]], ordNumber)).toEqualTypeOf<Dict.Dict<number, string>>();
  expectTypeOf(Set.fromList([1, 2], ordNumber)).toEqualTypeOf<Set.SortedSet<number>>();
  expectTypeOf(Set.fromList([[1, 2]], ordPoint)).toEqualTypeOf<Set.SortedSet<Point>>();
  expectTypeOf(Dict.singleton([1, 2], "a", ordPoint)).toEqualTypeOf<Dict.Dict<Point, string>>();
  Set.insert(Set.fromList([[1, 2]], ordPoint), [3, 4] as Point);
  Dict.get(Dict.fromList([[[1, 2], "a"]], ordPoint), [3, 4] as Point);
  Set.insert(Set.singleton(1, ordMaybe(ordNumber)), undefined);
  Set.insert(Set.fromList([1], ordComparable), 2);
  // @ts-expect-error -- the Ord is for strings
  Set.fromList([1], ordString);
});

test("keys are inferred as they are, where the Ord looks at only a part", () => {
  const players = [{ id: 1, name: "a" }];
  const byId = { compare: (a: { id: number }, b: { id: number }) => a.id - b.id };
  expectTypeOf(Set.first(Set.fromList(players, byId))?.name).toEqualTypeOf<string | undefined>();
});

test("the piped forms take their types from the Dict", () => {
  expectTypeOf(pipe(tiles, Dict.get([1, 2]))).toEqualTypeOf<"wall" | "floor" | undefined>();
  expectTypeOf(pipe(tiles, Dict.insert([1, 2], "wall"), Dict.remove([0, 0]))).toEqualTypeOf<typeof tiles>();
  expectTypeOf(remedaPipe(tiles, Dict.insert([1, 2], "wall"))).toEqualTypeOf<typeof tiles>();
  expectTypeOf(
    effectPipe(
      tiles,
      Dict.update([1, 2], (v) => v ?? "wall"),
    ),
  ).toEqualTypeOf<typeof tiles>();
  expectTypeOf(
    pipe(
      tiles,
      Dict.map(([x], v) => x + v.length),
    ),
  ).toEqualTypeOf<Dict.Dict<Point, number>>();
  expectTypeOf(
    pipe(
      tiles,
      Dict.filter(([x], v) => x > v.length),
    ),
  ).toEqualTypeOf<typeof tiles>();
  expectTypeOf(
    pipe(
      tiles,
      Dict.foldl(0, ([x], v, n) => n + x + v.length),
    ),
  ).toEqualTypeOf<number>();
  expectTypeOf(pipe(tiles, Dict.range([0, 0], [1, 1]))).toExtend<Iterable<readonly [Point, string]>>();
  expectTypeOf(pipe(Set.empty(ordPoint), Set.insert([1, 2]), Set.member([1, 2]))).toEqualTypeOf<boolean>();
  // @ts-expect-error -- not a tile
  pipe(tiles, Dict.insert([1, 2], "lava"));
  // @ts-expect-error -- not a tile
  Dict.insert(tiles, [1, 2], "lava");
  // @ts-expect-error -- not a point
  pipe(tiles, Dict.get("a"));
});

test("a piped form can be kept for later", () => {
  const addA = Dict.insert("a", 1);
  expectTypeOf(addA(Dict.singleton("b", 2, ordString))).toEqualTypeOf<Dict.Dict<string, number>>();
  const getA = Dict.get("a");
  expectTypeOf(getA(Dict.singleton("b", 2, ordString))).toEqualTypeOf<number | undefined>();
});

test("a callback with no parameters can return a literal", () => {
  expectTypeOf(Dict.update(tiles, [0, 0], () => "wall")).toEqualTypeOf<typeof tiles>();
  expectTypeOf(
    pipe(
      tiles,
      Dict.remove([0, 0]),
      Dict.update([0, 0], () => "wall"),
    ),
  ).toEqualTypeOf<typeof tiles>();
});
