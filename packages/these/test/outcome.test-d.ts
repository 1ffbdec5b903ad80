import { pipe } from "@scope/constraint";
import * as O from "@scope/these/outcome";
import type { Outcome } from "@scope/these/outcome";
import { expectTypeOf, test } from "vitest";

declare function of<E, A>(): Outcome<E, A>;

test("all on a tuple of ten", () => {
  expectTypeOf(
    O.all([
      of<"a", 0>(),
      of<"b", 1>(),
      of<"c", 2>(),
      of<"d", 3>(),
      of<"e", 4>(),
      of<"f", 5>(),
      of<"g", 6>(),
      of<"h", 7>(),
      of<"i", undefined>(),
      O.ok("j"),
    ]),
  ).toEqualTypeOf<
    Outcome<"a" | "b" | "c" | "d" | "e" | "f" | "g" | "h" | "i", [0, 1, 2, 3, 4, 5, 6, 7, undefined, string]>
  >();
});

test("all on an array and on a record", () => {
  expectTypeOf(O.all([1, 2].map(() => of<string, number>()))).toEqualTypeOf<Outcome<string, number[]>>();
  expectTypeOf(O.all({ a: of<"a", 1>(), b: of<"b", 2>() })).toEqualTypeOf<
    Outcome<"a" | "b", { a: 1; b: 2 }>
  >();
  // @ts-expect-error -- 1 is not an Outcome
  O.all([1]);
});

test("gen unites three problem types", () => {
  expectTypeOf(
    O.gen(function* ($) {
      return [
        yield* $(of<"a", 1>()),
        yield* $(of<{ line: number }, 2>()),
        yield* $(of<Error, 3>()),
        yield* $(O.ok(true)),
      ] as const;
    }),
  ).toEqualTypeOf<Outcome<"a" | { line: number } | Error, readonly [1, 2, 3, boolean]>>();
  expectTypeOf(
    O.genAsync(async function* ($) {
      return [
        yield* $(await Promise.resolve(of<"a", 1>())),
        yield* $(Promise.resolve(of<"b", 2>())),
      ] as const;
    }),
  ).toEqualTypeOf<Promise<Outcome<"a" | "b", readonly [1, 2]>>>();
});

test("callbacks that succeed, warn or fail by turns", () => {
  const check = (n: number) => (n < 0 ? O.fail("negative") : n > 9 ? O.warn(n, "large") : O.ok(n));
  expectTypeOf(O.validate([1], check)).toEqualTypeOf<Outcome<string, number[]>>();
  expectTypeOf(O.andThen(of<Error, number>(), (n) => check(n))).toEqualTypeOf<
    Outcome<Error | string, number>
  >();
  expectTypeOf(
    pipe(
      of<Error, number>(),
      O.map((n) => n + 1),
      O.andThen((n) => O.ok([n])),
    ),
  ).toEqualTypeOf<Outcome<Error, number[]>>();
  expectTypeOf(
    pipe(
      of<Error, number>(),
      O.recover((es) => O.ok(es[0].message)),
    ),
  ).toEqualTypeOf<Outcome<Error, number | string>>();
  expectTypeOf(O.fromResult({ ok: true, value: 1 })).toEqualTypeOf<Outcome<never, number>>();
  // @ts-expect-error -- a failure needs a problem
  O.fail();
});

test("attempt and the two ways out", async () => {
  expectTypeOf(O.attempt(() => 1)).toEqualTypeOf<Outcome<unknown, number>>();
  expectTypeOf(O.attempt(() => 1, String)).toEqualTypeOf<Outcome<string, number>>();
  // @ts-expect-error -- the index is no mapError
  [() => 1].map(O.attempt);
  expectTypeOf(await O.attemptAsync(() => Promise.resolve(1), String)).toEqualTypeOf<
    Outcome<string, number>
  >();
  const parsed = O.attempt(() => 1, String);
  expectTypeOf(O.getOrElse(parsed, (problems) => problems[0])).toEqualTypeOf<number | string>();
  expectTypeOf(
    pipe(
      parsed,
      O.getOrElse((problems) => problems[0]),
    ),
  ).toEqualTypeOf<number | string>();
  expectTypeOf(O.getOrElse(() => undefined)(parsed)).toEqualTypeOf<number | undefined>();
  expectTypeOf([parsed].map(O.getOrThrow)).toEqualTypeOf<number[]>();
  const either = Math.random() < 0.5 ? parsed : O.warn("a", 1);
  expectTypeOf(O.getOrThrow(either)).toEqualTypeOf<number | string>();
  const generic = <E, A>(outcome: Outcome<E, A>, spare: A): A[] => [
    O.getOrThrow(outcome),
    O.getOrElse(outcome, () => spare),
  ];
  expectTypeOf(generic(parsed, 0)).toEqualTypeOf<number[]>();
});
