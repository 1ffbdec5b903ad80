import { type Semigroup, monoidString, monoidSum, ordNumber, pipe } from "@scope/constraint";
import * as T from "@scope/these";
import * as O from "@scope/these/outcome";
import { type Outcome, fail, ok, warn } from "@scope/these/outcome";
import { pipe as effectPipe } from "effect";
import { pipe as fpPipe } from "fp-ts/lib/function.js";
import { pipe as remedaPipe } from "remeda";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

type Kind = { kind: "big" } | { kind: "neg" };
declare const xs: number[];
declare const start: Outcome<Error, number>;

const check = (n: number) =>
  n > 1 ? fail({ kind: "big" as const }) : n < 0 ? fail({ kind: "neg" as const }) : ok(n);
const later = (n: number) => Promise.resolve(check(n));

test("two kinds of problem unite in every traversal", async () => {
  expectTypeOf(
    O.validate(xs, (n) =>
      n > 1 ? fail({ kind: "big" as const }) : n < 0 ? fail({ kind: "neg" as const }) : ok(n),
    ),
  ).branded.toEqualTypeOf<Outcome<Kind, number[]>>();
  expectTypeOf(O.traverse(xs, check)).branded.toEqualTypeOf<Outcome<Kind, number[]>>();
  expectTypeOf(O.salvage(xs, check)).branded.toEqualTypeOf<O.Kept<Kind, number[]>>();
  expectTypeOf(O.upToFailure(xs, check)).branded.toEqualTypeOf<O.Kept<Kind, number[]>>();
  expectTypeOf(await O.traverseAsync(xs, later)).branded.toEqualTypeOf<Outcome<Kind, number[]>>();
  expectTypeOf(await O.validateAsync(xs, check)).branded.toEqualTypeOf<Outcome<Kind, number[]>>();
  expectTypeOf(await O.upToFailureAsync(xs, later)).branded.toEqualTypeOf<O.Kept<Kind, number[]>>();
  expectTypeOf(
    await O.salvageAsync(xs, async (n) => {
      if (await Promise.resolve(n > 1)) return fail({ kind: "big" as const });
      return n < 0 ? fail({ kind: "neg" as const }) : ok(n);
    }),
  ).branded.toEqualTypeOf<O.Kept<Kind, number[]>>();
  expectTypeOf(O.validate(xs, (n) => (n > 0 ? ok(n) : warn("none", new Error())))).toEqualTypeOf<
    Outcome<Error, (number | string)[]>
  >();
  // @ts-expect-error -- a bare value is no Outcome
  O.validate(xs, (n) => n);
  // @ts-expect-error -- a promise needs validateAsync
  O.validate(xs, later);
});

test("and in andThen, recover and $", () => {
  type United = Outcome<Error | Kind, number>;
  expectTypeOf(O.andThen(start, (n) => check(n))).branded.toEqualTypeOf<United>();
  expectTypeOf(
    pipe(
      start,
      O.andThen((n) => check(n)),
    ),
  ).branded.toEqualTypeOf<United>();
  expectTypeOf(
    remedaPipe(
      start,
      O.andThen((n) => check(n)),
    ),
  ).branded.toEqualTypeOf<United>();
  expectTypeOf(
    effectPipe(
      start,
      O.andThen((n) => check(n)),
    ),
  ).branded.toEqualTypeOf<United>();
  expectTypeOf(
    fpPipe(
      start,
      O.andThen((n) => check(n)),
    ),
  ).branded.toEqualTypeOf<United>();
  expectTypeOf(O.recover(start, (es) => check(es.length))).branded.toEqualTypeOf<United>();
  expectTypeOf(
    pipe(
      start,
      O.recover((es) => check(es.length)),
    ),
  ).branded.toEqualTypeOf<United>();
  expectTypeOf(
    O.gen(function* ($) {
      return yield* $(check(yield* $(start)));
    }),
  ).branded.toEqualTypeOf<United>();
  expectTypeOf(
    O.genAsync(async function* ($) {
      return yield* $(later(yield* $(await Promise.resolve(start))));
    }),
  ).resolves.branded.toEqualTypeOf<United>();
});

test("and where the union is the subject", () => {
  expectTypeOf(O.map(check(1), (n) => n.toFixed())).branded.toEqualTypeOf<Outcome<Kind, string>>();
  expectTypeOf(
    pipe(
      check(1),
      O.map((n) => n.toFixed()),
    ),
  ).branded.toEqualTypeOf<Outcome<Kind, string>>();
  expectTypeOf(O.andThen(check(1), (n) => ok([n]))).branded.toEqualTypeOf<Outcome<Kind, number[]>>();
  expectTypeOf(
    pipe(
      check(1),
      O.andThen((n) => ok([n])),
    ),
  ).branded.toEqualTypeOf<Outcome<Kind, number[]>>();
  expectTypeOf(O.recover(check(1), (es) => ok(es[0].kind)).right).toEqualTypeOf<
    number | Kind["kind"] | undefined
  >();
  expectTypeOf(O.strict(check(1))).branded.toEqualTypeOf<Outcome<Kind, number>>();
  expectTypeOf(O.toResult(check(1))).branded.toEqualTypeOf<O.Result<readonly Kind[], number>>();
  expectTypeOf(O.mapProblems(check(1), (p) => [p.kind])).toEqualTypeOf<Outcome<Kind["kind"][], number>>();
});

test("piped steps that are named first, and used later", () => {
  const [double, step] = [O.map((n: number) => n * 2), O.andThen((n: number) => ok([n]))];
  expectTypeOf(step(double(start))).toEqualTypeOf<Outcome<Error, number[]>>();
  expectTypeOf(O.recover(() => ok("a"))(start)).toEqualTypeOf<Outcome<unknown, number | string>>();
  expectTypeOf(
    pipe(
      start,
      O.map((n: unknown) => [n]),
    ),
  ).toEqualTypeOf<Outcome<Error, unknown[]>>();
  pipe(
    start,
    // @ts-expect-error -- the value is no string
    O.map((s: string) => s),
  );
  // @ts-expect-error -- the value is no string
  O.andThen(start, (s: string) => ok(s));
});

test("mapProblems in a pipe", () => {
  expectTypeOf(
    pipe(
      check(1),
      O.mapProblems((p) => p.kind),
      O.recover((kinds) => ok(kinds)),
    ).right,
  ).toEqualTypeOf<number | readonly Kind["kind"][] | undefined>();
  expectTypeOf(
    pipe(
      start,
      O.mapProblems((e) => e.message),
    ),
  ).toEqualTypeOf<Outcome<string, number>>();
  expectTypeOf(
    remedaPipe(
      start,
      O.mapProblems((e) => e.message),
    ),
  ).toEqualTypeOf<Outcome<string, number>>();
  expectTypeOf(
    effectPipe(
      start,
      O.mapProblems((e) => e.message),
    ),
  ).toEqualTypeOf<Outcome<string, number>>();
  expectTypeOf(
    fpPipe(
      start,
      O.mapProblems((e) => e.message),
    ),
  ).toEqualTypeOf<Outcome<string, number>>();
});

test("what never fails has its value, and is still an Outcome", () => {
  const kept = O.salvage(xs, () => start);
  expectTypeOf(kept.right).toEqualTypeOf<number[]>();
  expectTypeOf(O.upToFailure(xs, () => start).right).toEqualTypeOf<number[]>();
  expectTypeOf(kept).toExtend<Outcome<Error, number[]>>();
  if (kept.tag === "This") expectTypeOf(kept.left).toEqualTypeOf<readonly Error[]>();
  expectTypeOf(O.map(kept, (ns) => ns.length)).toEqualTypeOf<Outcome<Error, number>>();
  expectTypeOf(O.all([kept])).toEqualTypeOf<Outcome<Error, [number[]]>>();
  expectTypeOf(T.mapThat(kept, (ns) => ns.length)).toEqualTypeOf<Outcome<Error, number>>();
});

test("type arguments, expected results, generic callers and bare references", () => {
  expectTypeOf(O.validate<number, string, 1>(xs, () => ok(1))).toEqualTypeOf<Outcome<string, 1[]>>();
  expectTypeOf(O.andThen<Error, number, "e", 1>(start, () => fail("e"))).toEqualTypeOf<
    Outcome<Error | "e", 1>
  >();
  const tagged: Outcome<{ kind: "big" }, [number, "a"][]> = O.validate(xs, (n) =>
    n > 1 ? fail({ kind: "big" }) : ok([n, "a"]),
  );
  const chained: Outcome<Error | "e", "a"> = O.andThen(start, (n) => (n > 1 ? fail("e") : ok("a")));
  expectTypeOf([tagged, chained]).not.toBeAny();

  function twice<E, A>(items: A[], f: (item: A) => Outcome<E, A>): Outcome<E, A[]> {
    return O.gen(function* ($) {
      const once = yield* $(O.strict(O.validate(items, (item) => O.andThen(f(item), f))));
      return yield* $(
        pipe(
          O.salvage(once, f),
          O.map((list) => list),
          O.andThen((list) => O.traverse(list, f)),
        ),
      );
    });
  }
  expectTypeOf(twice(xs, () => start)).toEqualTypeOf<Outcome<Error, number[]>>();
  expectTypeOf(pipe(start, O.strict, O.toResult)).toEqualTypeOf<O.Result<readonly Error[], number>>();
  expectTypeOf(remedaPipe(start, O.strict, O.toResult)).toEqualTypeOf<O.Result<readonly Error[], number>>();
  expectTypeOf([start].map(O.toResult)).toEqualTypeOf<O.Result<readonly Error[], number>[]>();
  expectTypeOf(O.validate([start], O.strict)).toEqualTypeOf<Outcome<Error, number[]>>();
  expectTypeOf(O.validate(xs, ok)).toEqualTypeOf<Outcome<never, number[]>>();
  expectTypeOf(O.andThen(start, ok)).toEqualTypeOf<Outcome<Error, number>>();
  expectTypeOf(O.validate([start], (o) => o)).toEqualTypeOf<Outcome<Error, number[]>>();
});

test("what is any, nested, folded or chosen at run time", async () => {
  const stored: Outcome<string, number[]> = O.validate(
    ["{}"],
    JSON.parse as (text: string) => ReturnType<typeof JSON.parse>,
  );
  const expected: Outcome<Kind, number[]> = await O.salvageAsync(xs, () =>
    Promise.resolve(fail({ kind: "big" })),
  );
  expectTypeOf([stored, expected]).not.toBeAny();
  expectTypeOf(O.validate(xs, (n) => (n > 0 ? T.That(n) : T.This(["e"])))).toEqualTypeOf<
    Outcome<string, number[]>
  >();
  expectTypeOf(O.andThen(start, (n) => O.andThen(start, (m) => ok(n + m)))).toEqualTypeOf<typeof start>();
  expectTypeOf(xs.reduce((sum, n) => O.andThen(sum, (m) => ok(m + n)), start)).toEqualTypeOf<typeof start>();
  expectTypeOf(O.validate(xs, () => O.strict(start))).toEqualTypeOf<Outcome<Error, number[]>>();
  expectTypeOf((xs.length > 0 ? O.validate : O.salvage)(xs, () => start).right).toEqualTypeOf<
    number[] | undefined
  >();
  expectTypeOf(
    (await (xs.length > 0 ? O.validateAsync : O.salvageAsync)(xs, () => start)).right,
  ).toEqualTypeOf<number[] | undefined>();
});

test("a schema gives its output type", () => {
  const length = z.string().transform((text) => text.length);
  expectTypeOf(O.fromSchema(length, null)).toEqualTypeOf<Outcome<O.SchemaIssue, number>>();
  expectTypeOf(O.fromSchema(z.string().optional(), null)).toEqualTypeOf<
    Outcome<O.SchemaIssue, string | undefined>
  >();
  expectTypeOf(O.fromSchemaAsync(v.objectAsync({ id: v.number() }), null)).toEqualTypeOf<
    Promise<Outcome<O.SchemaIssue, { id: number }>>
  >();
  // @ts-expect-error -- the schema comes first
  O.fromSchema({ id: 1 }, length);
});

test("records and signals of other libraries fit", () => {
  expectTypeOf(T.semigroupThese(monoidString, monoidSum)).toExtend<Semigroup<T.These<string, number>>>();
  expectTypeOf([...T.alignSorted(xs, xs, ordNumber)]).toEqualTypeOf<T.These<number, number>[]>();
  expectTypeOf([...T.alignSorted(xs, ["a"], (n, s) => n - s.length)]).toEqualTypeOf<
    T.These<number, string>[]
  >();
  expectTypeOf({ signal: AbortSignal.abort() }).toExtend<O.AsyncOptions>();
  // @ts-expect-error -- an Ord of numbers cannot compare strings
  T.alignSorted(["a"], ["b"], ordNumber);
});
