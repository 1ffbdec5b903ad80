import * as C from "@scope/constraint";
import type { Constraint, Eq, Monoid, Ord, Order, Semigroup } from "@scope/constraint";
import { Order as EffectOrder, pipe as effectPipe } from "effect";
import { pipe as fpPipe } from "fp-ts/lib/function.js";
import * as N from "fp-ts/lib/number.js";
import { pipe as remedaPipe } from "remeda";
import { expectTypeOf, test } from "vitest";

test("literals widen, so no annotation is needed", () => {
  expectTypeOf(C.min(3, 4)).toEqualTypeOf<Constraint<Ord<number>, number>>();
  expectTypeOf(C.run(C.min(3, 4), C.ordNumber)).toEqualTypeOf<number>();
  expectTypeOf(C.run(C.concat("a", "b"), C.monoidString)).toEqualTypeOf<string>();
  expectTypeOf(C.run(C.nTimes(3, 2), C.monoidSum)).toEqualTypeOf<number>();
  expectTypeOf(C.run(C.concatAll([true, true]), C.monoidAll)).toEqualTypeOf<boolean>();
  expectTypeOf(C.run(C.concatAll([[1], [2]]), C.monoidList())).toEqualTypeOf<number[]>();
  expectTypeOf(C.run(C.concat(1, 2), C.semigroupFirst())).toEqualTypeOf<number>();
  expectTypeOf(C.run(C.compare(1, 2), C.ordNumber)).toEqualTypeOf<Order>();
});

test("a missing or mismatched constraint does not compile", () => {
  // @ts-expect-error -- no compare
  C.run(C.min(3, 4), C.eqStrict);
  // @ts-expect-error -- compares strings
  C.run(C.min(3, 4), C.ordString);
  // @ts-expect-error -- no identity
  C.run(C.nTimes(2, 1), C.semigroupFirst<number>());
  // @ts-expect-error -- no compare
  C.pipe(C.min(3, 4), C.with(C.monoidSum));
  // @ts-expect-error -- no compare
  C.pipe(C.min(3, 4), C.run(C.monoidSum));
  // @ts-expect-error -- cannot compare undefined
  C.run(C.sort([1, undefined]), C.ordNumber);
});

test("extra fields are fine, and literal records infer their callbacks", () => {
  expectTypeOf(C.run(C.min(3, 4), { compare: (a, b) => a - b, extra: true })).toEqualTypeOf<number>();
  expectTypeOf(C.pipe(C.min(3, 4), C.with({ ...C.ordNumber, extra: true }))).toEqualTypeOf<number>();
});

test("foreign records fit, and ours fit Effect", () => {
  expectTypeOf(N.Ord).toExtend<Ord<number>>();
  expectTypeOf(new Intl.Collator()).toExtend<Ord<string>>();
  expectTypeOf({ compare: EffectOrder.number }).toExtend<Ord<number>>();
  expectTypeOf(C.ordNumber.compare).toExtend<EffectOrder.Order<number>>();
});

test("andThen and ap add needs up", () => {
  expectTypeOf(C.andThen(C.equals(1, 2), (same) => C.nTimes(2, Number(same)))).toEqualTypeOf<
    Constraint<Eq<number> & Monoid<number>, number>
  >();
  const f = C.map(C.min("a", "b"), (s) => (n: number) => s.repeat(n));
  expectTypeOf(C.ap(f, C.concat(1, 2))).toEqualTypeOf<Constraint<Ord<string> & Semigroup<number>, string>>();
  expectTypeOf(C.pipe(f, C.ap(C.concat(1, 2)))).toEqualTypeOf<
    Constraint<Ord<string> & Semigroup<number>, string>
  >();
});

test("gen adds needs up exactly", () => {
  const both = C.gen(function* () {
    const same = yield* C.equals(1, 2);
    const text = yield* C.nTimes(2, "a");
    const flag = yield* C.pure(true);
    return { same, text, flag };
  });
  expectTypeOf<C.Needs<typeof both>>().toEqualTypeOf<Eq<number> & Monoid<string>>();
  expectTypeOf<C.Value<typeof both>>().toEqualTypeOf<{ same: boolean; text: string; flag: boolean }>();
  // @ts-expect-error -- no Monoid
  C.run(both, C.eqStrict);

  const generic = <A>(x: A, y: A): Constraint<Ord<A> & Semigroup<A>, A> =>
    C.gen(function* () {
      return yield* C.concat(yield* C.min(x, y), x);
    });
  expectTypeOf(C.run(generic(1, 2), { ...C.ordNumber, ...C.monoidSum })).toEqualTypeOf<number>();
});

test("all adds needs up exactly, and keeps the shape", () => {
  const tuple = C.all([C.min(1, 2), C.equals("a", "b"), C.pure(null)]);
  expectTypeOf(tuple).toEqualTypeOf<Constraint<Ord<number> & Eq<string>, [number, boolean, null]>>();
  const record = C.all({ low: C.min(1, 2), same: C.equals("a", "b") });
  expectTypeOf(record).toEqualTypeOf<Constraint<Ord<number> & Eq<string>, { low: number; same: boolean }>>();
  expectTypeOf(C.all([1, 2].map((x) => C.min(x, 0)))).toEqualTypeOf<Constraint<Ord<number>, number[]>>();
  expectTypeOf(C.all([])).toEqualTypeOf<Constraint<unknown, []>>();
  expectTypeOf(C.traverse(["a"], (s) => C.min(s.length, 0))).toEqualTypeOf<
    Constraint<Ord<number>, number[]>
  >();
  // @ts-expect-error -- 1 is not a Constraint
  C.all([1]);
});

test("provide leaves the rest in the type", () => {
  const both = C.all([C.min(1, 2), C.concat(1, 2)]);
  for (const rest of [C.provide(both, C.ordNumber), C.pipe(both, C.provide(C.ordNumber))]) {
    expectTypeOf(C.run(rest, C.monoidSum)).toEqualTypeOf<[number, number]>();
    // @ts-expect-error -- concat is still needed
    C.run(rest, {});
  }
  // @ts-expect-error -- compares strings
  C.provide(both, C.ordString);
  // @ts-expect-error -- compares strings
  C.pipe(both, C.provide(C.ordString));
});

test("local infers its record", () => {
  expectTypeOf(C.local(C.min(1, 2), (r: { by: Ord<number> }) => r.by)).toEqualTypeOf<
    Constraint<{ by: Ord<number> }, number>
  >();
  expectTypeOf(
    C.run(
      C.local(C.min(1, 2), (ord) => C.ordReverse(ord)),
      C.ordNumber,
    ),
  ).toEqualTypeOf<number>();
  expectTypeOf(
    C.pipe(
      C.min(1, 2),
      C.local((ord) => C.ordReverse(ord)),
      C.run(C.ordNumber),
    ),
  ).toEqualTypeOf<number>();
});

test("callbacks are inferred in every pipe", () => {
  const c = C.min(3, 4);
  expectTypeOf(
    C.pipe(
      c,
      C.map((n) => n.toFixed()),
      C.andThen((s) => C.pure([s])),
      C.run(C.ordNumber),
    ),
  ).toEqualTypeOf<string[]>();
  expectTypeOf(
    remedaPipe(
      c,
      C.map((n) => n.toFixed()),
      C.with(C.ordNumber),
    ),
  ).toEqualTypeOf<string>();
  expectTypeOf(
    effectPipe(
      c,
      C.map((n) => n.toFixed()),
      C.with(C.ordNumber),
    ),
  ).toEqualTypeOf<string>();
  expectTypeOf(
    fpPipe(
      c,
      C.map((n) => n.toFixed()),
      C.with(C.ordNumber),
    ),
  ).toEqualTypeOf<string>();
});

test("builders infer, and keep other fields", () => {
  expectTypeOf(C.ordMaybe(C.ordNumber)).toEqualTypeOf<Ord<number | undefined | null, Order>>();
  expectTypeOf(C.ordList({ ...C.ordNumber, label: "n" }).label).toEqualTypeOf<string>();
  expectTypeOf(C.eqMaybe({ ...C.eqStrict, label: "n" }).label).toEqualTypeOf<string>();
  expectTypeOf(C.monoidMaybe({ ...C.monoidSum, label: "n" }).label).toEqualTypeOf<string>();
  expectTypeOf(C.ordEither({ ...C.ordString, label: "n" }, C.ordNumber).label).toEqualTypeOf<string>();
  expectTypeOf(C.ordTuple(C.ordNumber, C.ordString)).toEqualTypeOf<Ord<readonly [number, string], Order>>();
  expectTypeOf(C.ordStruct({ n: C.ordNumber })).toEqualTypeOf<Ord<{ n: number }, Order>>();
  expectTypeOf(C.monoidStruct({ xs: C.monoidList<string>() })).toEqualTypeOf<Monoid<{ xs: string[] }>>();
  expectTypeOf(C.monoidList<1>()).toExtend<Monoid<readonly 1[]>>();
  const nested = <A>(ord: Ord<A>): Ord<readonly (A | undefined)[]> => C.ordList(C.ordMaybe(ord));
  expectTypeOf(nested(C.ordString)).toExtend<Ord<string[]>>();
});
