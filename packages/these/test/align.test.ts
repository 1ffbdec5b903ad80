import * as T from "@scope/these";
import { Both, That, This, type These } from "@scope/these";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

type Keyed<A> = Map<number, A>;
type Join = <A, B>(a: Keyed<A>, b: Keyed<B>) => Keyed<These<A, B>>;

const value = fc.option(fc.nat(9), { nil: undefined });
const sparse = fc
  .array(fc.tuple(fc.nat(12), value))
  .map((entries) => new Map(entries.sort((a, b) => a[0] - b[0])));
const dense = fc.array(value).map((values) => new Map(values.entries()));
const mapValues = <A, B>(m: Keyed<A>, f: (a: A) => B) => new Map([...m].map(([k, v]) => [k, f(v)]));
const rekey = <A, B>(items: Iterable<These<[number, A], [number, B]>>) =>
  new Map(
    [...items].map((t) => [
      (t.left ?? t.right)[0],
      T.mapBoth(
        t,
        (a) => a[1],
        (b) => b[1],
      ),
    ]),
  );

/** The three values of a nested These, by side. */
const leaves = (t: These<unknown, unknown> | undefined) => (t === undefined ? [[], []] : T.unalign([t]));

describe.each<[string, fc.Arbitrary<Keyed<number | undefined>>, Join]>([
  ["align", dense, (a, b) => new Map(T.align(a.values(), b.values()).entries())],
  ["alignMaps", sparse, T.alignMaps],
  [
    "alignRecords",
    sparse,
    (a, b) =>
      new Map(
        Object.entries(T.alignRecords(Object.fromEntries(a), Object.fromEntries(b))).map(([k, t]) => [
          Number(k),
          t,
        ]),
      ),
  ],
  [
    "alignBy",
    sparse,
    (a, b) =>
      rekey(
        T.alignBy(
          a,
          b,
          (x) => x[0],
          (y) => y[0],
        ).values(),
      ),
  ],
  ["alignSorted", sparse, (a, b) => rekey(T.alignSorted(a, b, (x, y) => x[0] - y[0]))],
])("the laws of %s", (_, keyed, join) => {
  test("idempotent", () => {
    fc.assert(
      fc.property(keyed, (a) => {
        expect(join(a, a)).toStrictEqual(mapValues(a, (x) => Both(x, x)));
      }),
    );
  });

  test("commutative through swap", () => {
    fc.assert(
      fc.property(keyed, keyed, (a, b) => {
        expect(mapValues(join(a, b), T.swap)).toStrictEqual(join(b, a));
      }),
    );
  });

  test("associative", () => {
    fc.assert(
      fc.property(keyed, keyed, keyed, (a, b, c) => {
        expect(mapValues(join(join(a, b), c), (t) => [...leaves(t.left), leaves(t)[1]])).toStrictEqual(
          mapValues(join(a, join(b, c)), (t) => [leaves(t)[0], ...leaves(t.right)]),
        );
      }),
    );
  });

  test("undone by unalign", () => {
    fc.assert(
      fc.property(keyed, keyed, (a, b) => {
        const inKeyOrder = [...join(a, b)].sort((x, y) => x[0] - y[0]).map(([, t]) => t);
        expect(T.unalign(inKeyOrder)).toStrictEqual([[...a.values()], [...b.values()]]);
      }),
    );
  });
});

test("by position", () => {
  expect(T.align([1, 2], ["a"])).toStrictEqual([Both(1, "a"), This(2)]);
  expect(
    T.alignWith(
      [1],
      [10, 20],
      T.merge((a: number, b: number) => a + b),
    ),
  ).toEqual([11, 20]);
  expect(T.partition([This(1), Both(2, "b"), That("c"), This(4)])).toEqual({
    onlyLeft: [1, 4],
    onlyRight: ["c"],
    both: [[2, "b"]],
  });
  expect(T.unalign(T.align(new Uint8Array(1e6), [1])).map((side) => side.length)).toEqual([1e6, 1]);
});

test("the left's keys come first, then the right's new ones", () => {
  expect(Object.entries(T.alignRecords({ b: 1, a: 2 }, { c: 3, a: 4 }))).toEqual([
    ["b", This(1)],
    ["a", Both(2, 4)],
    ["c", That(3)],
  ]);
});

test("only own keys count, and __proto__ and constructor are keys like any other", () => {
  const joined = T.alignRecords(
    { ["__proto__"]: 1, constructor: 2 },
    Object.create({ inherited: 3 }) as object,
  );
  expect(Object.entries(joined)).toEqual([
    ["__proto__", This(1)],
    ["constructor", This(2)],
  ]);
  expect(Object.getPrototypeOf(joined)).toBe(Object.prototype);
});
