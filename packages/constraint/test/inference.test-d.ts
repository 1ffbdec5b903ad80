import * as C from "@scope/constraint";
import type { Constraint, Eq, Ord, Order } from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import * as Set from "@scope/constraint/set";
import type { These } from "@scope/these";
import { pipe as effectPipe } from "effect";
import { pipe as fpPipe } from "fp-ts/lib/function.js";
import { pipe as remedaPipe } from "remeda";
import { expectTypeOf, test } from "vitest";

interface Row {
  id: number;
  name: string;
  due?: Date;
}
type Point = readonly [number, number];
type Id = string & { readonly brand: "Id" };
declare const rows: Row[];
declare const id: Id;
declare const tiles: Dict.Dict<Point, "wall" | "floor">;
declare const points: Set.SortedSet<Point>;
declare const mixed: Set.SortedSet<string | number>;
const byId = C.ordStruct({ id: C.ordNumber });
const isText = (value: unknown): value is string => typeof value === "string";

test("a field under a Maybe builder may be optional", () => {
  const byDue = C.ordStruct({ due: C.ordMaybe(C.ordDate) });
  expectTypeOf(C.run(C.sort(rows), C.ordStruct({ due: C.ordMaybe(C.ordDate) }))).toEqualTypeOf<Row[]>();
  expectTypeOf(C.pipe(C.sort(rows), C.run(byDue))).toEqualTypeOf<Row[]>();
  C.run(C.sort(rows), C.ordStruct({ due: C.ordMaybeLast(C.ordDate), id: C.ordNumber }));
  C.run(C.member(rows, rows[0]), C.eqStruct({ due: C.eqMaybe(C.eqFromOrd(C.ordDate)) }));
  expectTypeOf(Set.fromList<Row>(rows, byDue)).toEqualTypeOf<Set.SortedSet<Row>>();
  C.run(C.sort(rows), C.ordThen<Row>(byDue, byId));
  // @ts-expect-error -- due can be absent
  C.run(C.sort(rows), C.ordStruct({ due: C.ordDate }));
  // @ts-expect-error -- misspelt
  C.run(C.member(rows, rows[0]), C.eqStruct({ id: C.eqStrict, nmae: C.eqStrict }));

  Set.insert(Set.fromList(rows, byDue), rows[0]);
  const generic = <A>(ord: Ord<A>): Ord<{ value: A }> => C.ordStruct({ value: ord });
  const genericEq = <A>(eq: Eq<A>): Eq<{ value: A }> => C.eqStruct({ value: eq });
  expectTypeOf(generic(C.ordNumber)).toEqualTypeOf<Ord<{ value: number }>>();
  expectTypeOf(genericEq(C.eqStrict)).toEqualTypeOf<Eq<{ value: unknown }>>();
});

test("a key written as an array is a tuple", () => {
  const pair = C.ordTuple(C.ordString, C.ordNumber);
  const key = C.sortBy(rows, (r) => [r.name, r.id]);
  expectTypeOf(
    C.run(
      C.sortBy(rows, (r) => [r.name, r.id]),
      pair,
    ),
  ).toEqualTypeOf<Row[]>();
  C.run(
    C.minimumBy(rows, (r) => [r.name, r.id]),
    pair,
  );
  C.run(
    C.maximumBy(rows, (r) => [r.name, r.id]),
    pair,
  );
  C.run(
    C.sort(rows),
    C.ordBy((r: Row) => [r.name, r.id], pair),
  );
  C.run(
    C.member(rows, rows[0]),
    C.eqBy((r: Row) => [r.name, r.id], C.eqFromOrd(pair)),
  );
  C.run(key, C.ordComparable);
  // @ts-expect-error -- the wrong way round
  C.run(key, C.ordTuple(C.ordNumber, C.ordString));

  expectTypeOf(C.sortBy(rows, (r) => [r.id])).toExtend<Constraint<Ord<number[]>, Row[]>>();
  expectTypeOf(C.sortBy(rows, () => 1)).toEqualTypeOf<Constraint<Ord<number>, Row[]>>();
  const generic = <K>(f: (row: Row) => K): Constraint<Ord<K>, Row[]> => C.sortBy<Row, K>(rows, f);
  expectTypeOf(generic((r): unknown => r)).toEqualTypeOf<Constraint<Ord<unknown>, Row[]>>();
  expectTypeOf(C.sortBy(rows, (r): unknown => r)).toEqualTypeOf<Constraint<Ord<unknown>, Row[]>>();
});

test("ordThen joins Ords of different fields", () => {
  const both = C.ordThen(C.ordStruct({ name: C.ordString }), byId);
  expectTypeOf(both).toEqualTypeOf<Ord<{ name: string } & { id: number }, Order>>();
  C.run(C.sort(rows), C.ordThen(C.ordStruct({ name: C.ordString }), C.ordStruct({ id: C.ordNumber })));
  C.run(C.sort(rows), C.ordThen(C.ordStruct({ due: C.ordMaybeLast(C.ordDate) }), byId));
  expectTypeOf(C.ordThen(C.ordNumber, C.ordNumber)).toEqualTypeOf<Ord<number, Order>>();
  expectTypeOf(C.ordThen<Row>(byId, byId)).toEqualTypeOf<Ord<Row, Order>>();
  // @ts-expect-error -- there is no id
  C.run(C.sort([{ name: "a" }]), both);
});

test("a builder claims what it keeps only for the types that it works on", () => {
  const dates = { ...C.ordDate, ...C.eqFromOrd(C.ordDate) };
  expectTypeOf(C.ordMaybe(dates)).toExtend<Eq<Date | null | undefined>>();
  expectTypeOf(C.ordMaybeLast(dates)).toExtend<Eq<Date | null | undefined>>();
  expectTypeOf(C.eqMaybe(dates)).toExtend<Ord<Date>>();
  expectTypeOf(C.eqMaybe(dates)).not.toExtend<Ord<Date | null>>();
  expectTypeOf(C.ordList(dates)).toExtend<Eq<Date>>();
  expectTypeOf(C.ordList(dates)).not.toExtend<Eq<Date[]>>();
  expectTypeOf(C.eqList(C.ordList(dates))).not.toExtend<Eq<Date>>();
  const generic = <A>(both: Ord<A> & Eq<A>): Ord<A | null> & Eq<A | null> => C.ordMaybe(both);
  expectTypeOf(generic(dates)).toExtend<Eq<Date | null>>();
});

test("ordRank takes its type from the list", () => {
  expectTypeOf(C.ordRank(["low", "high"])).toEqualTypeOf<Ord<"low" | "high", Order>>();
  // @ts-expect-error -- not ranked
  C.ordRank(["low", "high"]).compare("low", "mid");
});

test("singleton takes a narrower type from a declared result, and the Ord's otherwise", () => {
  const board: Set.SortedSet<Row> = Set.singleton(rows[0], byId);
  const names: Dict.Dict<Id, number> = Dict.singleton(id, 1, C.ordString);
  expectTypeOf(Set.union(board, Set.singleton(rows[0], byId))).toEqualTypeOf<typeof board>();
  expectTypeOf(Dict.singleton<Id, number>(id, 1, C.ordString)).toEqualTypeOf<typeof names>();
  expectTypeOf(Dict.keys(names)).toEqualTypeOf<Id[]>();
  // These are why the item's own type cannot be the default.
  Set.member(Set.singleton(rows[0], byId), { id: 1 });
  Dict.insert(Dict.singleton(id, 1, C.ordString), "plain", 2);
});

test("a type guard narrows a Dict's values", () => {
  type Walls = Dict.Dict<Point, "wall">;
  expectTypeOf(Dict.filter(tiles, (_, v): v is "wall" => v === "wall")).toEqualTypeOf<Walls>();
  expectTypeOf(
    C.pipe(
      tiles,
      Dict.filter((_, v): v is "wall" => v === "wall"),
    ),
  ).toEqualTypeOf<Walls>();
  expectTypeOf(Dict.filter(tiles, ([x]) => x > 0)).toEqualTypeOf<typeof tiles>();
});

test("a declared result does not disturb a plain test", () => {
  type Board = Dict.Dict<Point, string>;
  const short = (board: Board): Dict.Dict<Point, string> => Dict.filter(board, (_, v) => v.length < 5);
  const open = (): typeof tiles =>
    C.pipe(
      tiles,
      Dict.filter((_, v) => v !== "wall"),
    );
  const texts = (): typeof mixed => Set.filter(mixed, (x) => typeof x === "string");
  const listed = (): Iterable<unknown> => Set.filter(mixed, isText);
  const single = (): Iterable<string | number> => Set.singleton("a", C.ordString);
  expectTypeOf(short(open())).toEqualTypeOf<Board>();
  expectTypeOf([...texts(), ...listed(), ...single()]).toEqualTypeOf<unknown[]>();
});

test("a type guard narrows a set where the result is declared", () => {
  const texts: Set.SortedSet<string> = Set.filter(mixed, isText);
  const piped: Set.SortedSet<string> = C.pipe(
    mixed,
    Set.filter((x): x is string => isText(x)),
  );
  expectTypeOf(Set.union(texts, piped)).toEqualTypeOf<typeof texts>();
  // @ts-expect-error -- the guard does not say so
  Set.union<number>(Set.filter(mixed, isText), Set.empty(C.ordNumber));
  // These are why it cannot narrow by default.
  Set.member(Set.filter(mixed, isText), 1);
  Set.union(Set.filter(mixed, isText), mixed);
  Set.member(
    C.pipe(
      mixed,
      Set.filter((x) => typeof x === "string"),
    ),
    1,
  );
});

test("ranges and versions, in both styles and every pipe", () => {
  type Entries = Iterable<readonly [Point, "wall" | "floor"]>;
  const after = undefined as Point | undefined;
  expectTypeOf(Dict.scan(tiles)).toEqualTypeOf<Entries>();
  expectTypeOf(Dict.scan(tiles, { gt: after, lt: [1, 2] })).toEqualTypeOf<Entries>();
  expectTypeOf(C.pipe(tiles, Dict.scan())).toEqualTypeOf<Entries>();
  expectTypeOf(C.pipe(tiles, Dict.scan({ reverse: true }))).toEqualTypeOf<Entries>();
  expectTypeOf(remedaPipe(tiles, Dict.scan({ gt: after }))).toEqualTypeOf<Entries>();
  expectTypeOf(effectPipe(tiles, Dict.scan({ gt: [0, 0], lt: [1, 2] }))).toEqualTypeOf<Entries>();
  expectTypeOf(fpPipe(points, Set.slice(1), Set.scan({ gte: [0, 0] }))).toEqualTypeOf<Iterable<Point>>();
  expectTypeOf(C.pipe(tiles, Dict.slice(0, 10), Dict.split([1, 1]))[0]).toEqualTypeOf<typeof tiles>();
  expectTypeOf(C.pipe(points, Set.higher([1, 1]))).toEqualTypeOf<Point | undefined>();
  expectTypeOf(
    C.pipe(
      tiles,
      Dict.intersectWith(tiles, (l, r, [x]) => l.length + r.length + x),
    ),
  ).toEqualTypeOf<Dict.Dict<Point, number>>();
  expectTypeOf(Dict.changes(tiles, tiles)[0][1]).toExtend<These<string, string>>();
  expectTypeOf(C.pipe(points, Set.changes(points))).toEqualTypeOf<{ added: Point[]; removed: Point[] }>();
  // @ts-expect-error -- not a point
  Dict.scan(tiles, { gt: 1 });
  // @ts-expect-error -- not a point
  C.pipe(tiles, Dict.scan({ gt: 1 }));
  // @ts-expect-error -- not a bound
  Dict.scan(tiles, { from: [0, 0] });
});

test("a struct of a given type lists some of its fields, and no others", () => {
  const byDue = C.ordStruct<Row>({ due: C.ordMaybe(C.ordDate), id: C.ordNumber });
  expectTypeOf(Set.empty(C.ordStruct<{ id: number; name: string }>({ id: C.ordNumber }))).toEqualTypeOf<
    Set.SortedSet<{ id: number; name: string }>
  >();
  expectTypeOf(C.run(C.sort(rows), byDue)).toEqualTypeOf<Row[]>();
  expectTypeOf(Set.empty(byDue)).toEqualTypeOf<Set.SortedSet<Row>>();
  expectTypeOf(Set.fromList(rows, byDue)).toEqualTypeOf<Set.SortedSet<Row>>();
  C.run(C.member(rows, rows[0]), C.eqStruct<Row>({ name: C.eqStrict }));
  // @ts-expect-error -- misspelt
  C.ordStruct<Row>({ id: C.ordNumber, deu: C.ordMaybe(C.ordDate) });
  // @ts-expect-error -- misspelt
  C.eqStruct<Row>({ id: C.eqStrict, deu: C.eqMaybe(C.eqStrict) });
  // @ts-expect-error -- due can be absent
  C.ordStruct<Row>({ due: C.ordDate });
});

test("monoidMaybe takes null, undefined or both", () => {
  const sum = C.monoidMaybe(C.monoidSum);
  const nullable = [1, null];
  expectTypeOf(C.run(C.concatAll(nullable), C.monoidMaybe(C.monoidSum))).toEqualTypeOf<
    number | null | undefined
  >();
  expectTypeOf(C.pipe(nullable, C.concatAll, C.run(sum))).toEqualTypeOf<number | null | undefined>();
  expectTypeOf(C.run(C.concatAll([1, null, undefined]), sum)).toEqualTypeOf<number | null | undefined>();
  expectTypeOf(C.run(C.concatAll([1, undefined]), sum)).toEqualTypeOf<number | undefined>();
  expectTypeOf(C.run(C.concat(nullable[0], nullable[1]), sum)).toEqualTypeOf<number | null>();
  expectTypeOf(C.run(C.nTimes<number | null | undefined>(2, nullable[0]), sum)).toEqualTypeOf<
    number | null | undefined
  >();
  type Totals = { amount: number | null | undefined };
  const amounts = nullable.map((amount) => ({ amount }));
  expectTypeOf(
    C.run(C.concatAll<Totals>(amounts), C.monoidStruct<Totals>({ amount: sum })),
  ).toEqualTypeOf<Totals>();
  // @ts-expect-error -- the sum of no items is undefined, not null
  const wrong: C.Monoid<number | null> = sum;
  expectTypeOf(C.run(C.concatAll<number | null>(nullable), wrong)).toEqualTypeOf<number | null>();
  C.run(C.concatAll(nullable), wrong);
  // @ts-expect-error -- monoidSum takes no null
  C.run(C.concatAll(nullable), C.monoidSum);
});

test("concatAll of items that cannot be null needs a plain Monoid", () => {
  const generic = <A>(items: A[]) => C.concatAll(items);
  const inGen = <A>(items: A[], last: A): Constraint<C.Monoid<A>, A> =>
    C.gen(function* () {
      return yield* C.concat(yield* C.concatAll(items), last);
    });
  expectTypeOf([generic([1]), inGen([1], 2)]).toEqualTypeOf<Constraint<C.Monoid<number>, number>[]>();
  expectTypeOf(C.pipe([1, 2], C.concatAll, C.run(C.monoidSum))).toBeNumber();
  expectTypeOf(C.run(C.concatAll([true, false]), C.monoidAll)).toBeBoolean();
  expectTypeOf(C.run(C.concatAll("abc"), C.monoidString)).toBeString();
  expectTypeOf(C.run(C.concatAll([[1], []]), C.monoidList())).toEqualTypeOf<number[]>();
  expectTypeOf(C.concatAll(mixed)).toEqualTypeOf<Constraint<C.Monoid<string | number>, string | number>>();
});

test("an empty collection takes a narrower type from a declared result", () => {
  const board: Set.SortedSet<Row> = Set.empty(C.ordStruct({ id: C.ordNumber }));
  const names: Dict.Dict<Id, number> = Dict.empty(C.ordString);
  expectTypeOf(Set.union(board, Set.empty(byId))).toEqualTypeOf<typeof board>();
  expectTypeOf(Dict.empty<Id, number>(C.ordString)).toEqualTypeOf(names);
  expectTypeOf(Set.empty(C.ordString)).toEqualTypeOf<Set.SortedSet<string>>();
  // @ts-expect-error -- a Row has no score
  Set.union(board, Set.empty(C.ordStruct({ score: C.ordNumber })));
});

test("rank and applyChanges, in both styles", () => {
  const changes = Dict.changes(tiles, tiles);
  expectTypeOf(C.pipe(tiles, Dict.applyChanges(changes), Dict.rank([0, 0]))).toBeNumber();
  expectTypeOf(C.pipe(tiles, Dict.applyChanges([[[0, 0], { tag: "That", right: "wall" }]]))).toEqualTypeOf<
    typeof tiles
  >();
  expectTypeOf(C.pipe(points, Set.rank([0, 0]))).toBeNumber();
  // @ts-expect-error -- not a tile
  Dict.applyChanges(tiles, [[[0, 0], { tag: "That", right: "lava" }]]);
});

test("groupBy and removeRange", () => {
  expectTypeOf(Dict.groupBy(rows, (r) => r.name, C.ordString)).toEqualTypeOf<Dict.Dict<string, Row[]>>();
  expectTypeOf(Dict.groupBy(rows, () => id, C.ordString)).toEqualTypeOf<Dict.Dict<Id, Row[]>>();
  expectTypeOf(Dict.groupBy(rows, (r) => [r.id, 0], C.ordTuple(C.ordNumber, C.ordNumber))).toEqualTypeOf<
    Dict.Dict<Point, Row[]>
  >();
  const byDue = Dict.groupBy(rows, (r) => r.due, C.ordMaybeLast(C.ordDate));
  expectTypeOf(Dict.get(byDue, undefined)).toEqualTypeOf<Row[] | undefined>();
  Dict.groupBy(rows, (r) => [r.name, r.id], C.ordComparable);
  // @ts-expect-error -- due can be absent
  Dict.groupBy(rows, (r) => r.due, C.ordDate);

  expectTypeOf(C.pipe(tiles, Dict.removeRange({ lt: [1, 2] }))).toEqualTypeOf<typeof tiles>();
  expectTypeOf(remedaPipe(points, Set.removeRange({ gt: [0, 0], lt: [1, 2] }))).toEqualTypeOf<
    typeof points
  >();
  expectTypeOf(fpPipe(tiles, Dict.removeRange({ gte: [0, 0] }))).toEqualTypeOf<typeof tiles>();
  // @ts-expect-error -- not a point
  Dict.removeRange(tiles, { gt: 1 });
});
