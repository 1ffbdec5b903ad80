import { readFileSync } from "node:fs";
import { eqStrict, monoidString, ordNumber, pipe, run, sort } from "@scope/constraint";
import { checkEq, checkOrd } from "@scope/constraint/laws";
import * as T from "@scope/these";
import { Both, That, This, type These } from "@scope/these";
import { expect, test, vi } from "vitest";

const cases: These<string, number>[] = [This("a"), That(1), Both("a", 1)];

test("the stored form never changes", () => {
  const stored: unknown = JSON.parse(readFileSync(new URL("fixtures/these.json", import.meta.url), "utf8"));
  const values = [This(1), That("a"), Both(["late"], { id: 7 })];
  expect(stored).toStrictEqual(values);
  expect(JSON.stringify(values)).toBe(JSON.stringify(stored));
});

test("the tag alone decides the case", () => {
  const revived = JSON.parse(
    JSON.stringify([This(undefined), That(undefined), Both(undefined, undefined)]),
  ) as These<unknown, unknown>[];
  expect(revived.map((t) => [T.isThis(t), T.isThat(t), T.isBoth(t)].indexOf(true))).toEqual([0, 1, 2]);
  expect(
    revived.map((t) =>
      T.these(
        t,
        () => 0,
        () => 1,
        () => 2,
      ),
    ),
  ).toEqual([0, 1, 2]);
  expect(T.toPair(revived[2], 1, 2)).toEqual([undefined, undefined]);
  expect(T.toPair(This(1), undefined, undefined)).toEqual([1, undefined]);
});

test("taking apart, in both styles", () => {
  const handlers = { This: (s: string) => s, That: (n: number) => n, Both: (s: string, n: number) => [s, n] };
  expect(cases.map((t) => T.match(t, handlers))).toEqual(["a", 1, ["a", 1]]);
  expect(cases.map(T.match(handlers))).toEqual(["a", 1, ["a", 1]]);
  expect(cases.map(T.these(handlers.This, handlers.That, handlers.Both))).toEqual(["a", 1, ["a", 1]]);
  expect(cases.map(T.toPair("-", 0))).toEqual([
    ["a", 0],
    ["-", 1],
    ["a", 1],
  ]);
});

test("maps reach inside a Both", () => {
  expect(cases.map(T.mapThis((s: string) => s + "!"))).toStrictEqual([This("a!"), That(1), Both("a!", 1)]);
  expect(cases.map(T.mapThat((n: number) => -n))).toStrictEqual([This("a"), That(-1), Both("a", -1)]);
  expect(
    cases.map((t) =>
      T.mapBoth(
        t,
        (s) => s + "!",
        (n) => -n,
      ),
    ),
  ).toStrictEqual([This("a!"), That(-1), Both("a!", -1)]);
  expect(cases.map(T.swap)).toStrictEqual([That("a"), This(1), Both(1, "a")]);
});

test("merge combines only a Both, left first", () => {
  const combine = vi.fn((a: string, b: string) => a + b);
  expect(cases.map((t) => T.mergeWith(t, combine, (s) => s, String))).toEqual(["a", "1", "a1"]);
  expect([This("a"), That("b"), Both("a", "b")].map((t) => pipe(t, T.merge(combine)))).toEqual([
    "a",
    "b",
    "ab",
  ]);
  expect(combine).toHaveBeenCalledTimes(2);
});

test("fromOptional takes 0, the empty string and false as values", () => {
  expect([
    T.fromOptional(0, ""),
    T.fromOptional(false, null),
    T.fromOptional(undefined, 0),
    T.fromOptional(null, undefined),
  ]).toStrictEqual([Both(0, ""), This(false), That(0), undefined]);
});

test("andThen combines left sides in order", () => {
  const nexts: These<string, number>[] = [This("b"), That(2), Both("b", 2)];
  expect(cases.map((t) => nexts.map((next) => T.andThen(t, () => next, monoidString)))).toStrictEqual([
    [This("a"), This("a"), This("a")],
    nexts,
    [This("ab"), Both("a", 2), Both("ab", 2)],
  ]);
});

test("eqThese and ordThese are lawful, with This < That < Both", () => {
  const ascending: These<number, number>[] = [
    This(1),
    This(NaN),
    That(0),
    That(1),
    Both(0, 9),
    Both(1, 0),
    Both(1, 1),
  ];
  const [eq, ord] = [T.eqThese(eqStrict, eqStrict), T.ordThese(ordNumber, ordNumber)];
  expect(run(sort(ascending.toReversed()), ord)).toEqual(ascending);
  expect([...checkEq(eq, ascending), ...checkOrd(ord, ascending)]).toEqual([]);
  expect(ascending.map((x) => ascending.filter((y) => eq.eq(x, { ...y })))).toEqual(
    ascending.map((x) => [x]),
  );
});

test("something that is not a These is refused", () => {
  expect(() => T.swap({ tag: "Left" } as never)).toThrow(
    new TypeError("These.swap: expected a These, got object with tag Left"),
  );
  expect(() => T.mapThat(undefined as never, String)).toThrow(
    /^These.mapThat: expected a These, got undefined/,
  );
});

test("the three tests are false for whatever is no These", () => {
  const others = [undefined, null, 0, "This", {}, { tag: "Left" }, () => 0];
  const mixed = [...others, T.This(1), T.That(2), T.Both(3, 4)];
  expect([mixed.filter(T.isThis), mixed.filter(T.isThat), mixed.filter(T.isBoth)]).toEqual([
    [T.This(1)],
    [T.That(2)],
    [T.Both(3, 4)],
  ]);
});
