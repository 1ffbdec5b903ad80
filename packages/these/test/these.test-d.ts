import { type Eq, type Ord, eqStrict, monoidString, ordNumber, ordString, pipe } from "@scope/constraint";
import * as T from "@scope/these";
import type { These } from "@scope/these";
import { Array as EffectArray, pipe as effectPipe } from "effect";
import { filter as fpFilter } from "fp-ts/lib/Array.js";
import { pipe as fpPipe } from "fp-ts/lib/function.js";
import { filter as remedaFilter, pipe as remedaPipe } from "remeda";
import { expectTypeOf, test } from "vitest";

declare const t: These<string, number>;

test("it narrows by tag and by guard, and reads without narrowing", () => {
  expectTypeOf(t.left).toEqualTypeOf<string | undefined>();
  if (t.tag === "Both") expectTypeOf(t.left).toEqualTypeOf<string>();
  if (!T.isThis(t)) expectTypeOf(t.right).toEqualTypeOf<number>();
  expectTypeOf([t].filter(T.isBoth)[0].right).toEqualTypeOf<number>();
  expectTypeOf(T.This("a")).toEqualTypeOf<These<string, never>>();
  expectTypeOf(T.fromOptional(t.left, t.right)).toEqualTypeOf<These<string, number> | undefined>();
});

test("match needs every case, and unites their results", () => {
  expectTypeOf(T.match(t, { This: (s) => s, That: (n) => n, Both: () => null })).toEqualTypeOf<
    string | number | null
  >();
  expectTypeOf(
    pipe(t, T.match({ This: (s) => s.length, That: (n) => n, Both: (s, n) => s.length + n })),
  ).toEqualTypeOf<number>();
  expectTypeOf(
    pipe(
      t,
      T.these(
        (s) => s.length,
        (n) => n,
        (s, n) => s.length + n,
      ),
    ),
  ).toEqualTypeOf<number>();
  // @ts-expect-error -- Both is missing
  T.match(t, { This: () => 1, That: () => 2 });
});

test("callbacks are inferred in every pipe", () => {
  expectTypeOf(
    pipe(
      t,
      T.mapThis((s) => [s]),
      T.mapThat((n) => n > 0),
    ),
  ).toEqualTypeOf<These<string[], boolean>>();
  expectTypeOf(
    remedaPipe(
      t,
      T.mapBoth(
        (s) => s.length,
        (n) => n,
      ),
      T.merge((a, b) => a + b),
    ),
  ).toEqualTypeOf<number>();
  expectTypeOf(
    effectPipe(
      t,
      T.mapThat((n) => n.toFixed()),
    ),
  ).toEqualTypeOf<These<string, string>>();
  expectTypeOf(
    fpPipe(
      t,
      T.andThen((n) => T.Both("x", n > 0), monoidString),
    ),
  ).toEqualTypeOf<These<string, boolean>>();
  expectTypeOf(T.andThen(t, (n) => T.That([n]), monoidString)).toEqualTypeOf<These<string, number[]>>();
  expectTypeOf(T.toPair(t, null, 0)).toEqualTypeOf<readonly [string | null, number]>();
});

test("mergeWith takes its common type from the expected result, or from combine", () => {
  const direct: string[] = T.mergeWith(
    t,
    (a, b) => [...a, ...b],
    (s) => [s],
    (n) => [n.toFixed()],
  );
  const piped: string[] = pipe(
    t,
    T.mergeWith(
      (a, b) => [...a, ...b],
      (s) => [s],
      (n) => [n.toFixed()],
    ),
  );
  expectTypeOf(direct).toEqualTypeOf(piped);
  expectTypeOf(
    T.mergeWith(
      t,
      (a: number, b) => a + b,
      (s) => s.length,
      (n) => n,
    ),
  ).toEqualTypeOf<number>();
});

test("alignment", () => {
  expectTypeOf(T.align([1], "ab")).toEqualTypeOf<These<number, string>[]>();
  expectTypeOf(T.alignRecords({ a: 1 }, { b: "x" })).toEqualTypeOf<
    Record<"a" | "b", These<number, string>>
  >();
  expectTypeOf(
    T.alignBy(
      [{ id: 1 }],
      ["1"],
      (a) => a.id,
      (b) => b.length,
    ),
  ).toEqualTypeOf<Map<number, These<{ id: number }, string>>>();
});

test("the records fit constraint's", () => {
  expectTypeOf(T.eqThese(eqStrict, eqStrict)).toExtend<Eq<typeof t>>();
  expectTypeOf(T.ordThese(ordString, ordNumber)).toExtend<Ord<typeof t>>();
});

test("the three tests take any value, and narrow it", () => {
  const mixed: (These<string, number> | string | undefined)[] = [];
  expectTypeOf(mixed.filter(T.isThis)).toEqualTypeOf<T.This<string>[]>();
  const maybe = T.fromOptional("a", 1);
  if (T.isBoth(maybe)) expectTypeOf(maybe).toEqualTypeOf<T.Both<string, number>>();
  const value: unknown = maybe;
  if (T.isThat(value)) expectTypeOf(value.right).toBeUnknown();
});

test("the three tests narrow in other libraries' filters too", () => {
  const ts: These<string, number>[] = [];
  expectTypeOf(remedaPipe(ts, remedaFilter(T.isThis))).toEqualTypeOf<T.This<string>[]>();
  expectTypeOf(effectPipe(ts, EffectArray.filter(T.isThat))).toEqualTypeOf<T.That<number>[]>();
  expectTypeOf(EffectArray.filter(ts, T.isBoth)).toEqualTypeOf<T.Both<string, number>[]>();
  expectTypeOf(fpPipe(ts, fpFilter(T.isBoth))).toEqualTypeOf<T.Both<string, number>[]>();
});

test("the joins by key infer both sides and the key, also in a pipe", () => {
  const [lefts, rights] = [[{ id: 1 }], new Set(["1"])];
  expectTypeOf(
    T.alignGroups(
      lefts,
      rights,
      (a) => a.id,
      (b) => b.length,
    ),
  ).toEqualTypeOf<Map<number, These<{ id: number }[], string[]>>>();
  expectTypeOf(
    pipe(
      lefts,
      T.alignGroups(
        rights,
        (a) => a.id,
        (b) => b.length,
      ),
    ),
  ).toEqualTypeOf<Map<number, These<{ id: number }[], string[]>>>();
  expectTypeOf(
    pipe(
      lefts,
      T.alignBy(
        rights,
        (a) => [a.id],
        (b) => [b.length],
      ),
    ),
  ).toEqualTypeOf<Map<number[], These<{ id: number }, string>>>();
  T.alignGroups(
    lefts,
    rights,
    (a) => a.id,
    // @ts-expect-error -- a number never matches a string
    (b) => b,
  );
});
