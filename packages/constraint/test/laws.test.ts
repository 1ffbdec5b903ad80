import * as C from "@scope/constraint";
import type { Eq, Monoid, Ord, Result, Semigroup } from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import { checkEq, checkMonoid, checkOrd, checkSemigroup } from "@scope/constraint/laws";
import * as Set from "@scope/constraint/set";
import { describe, expect, test } from "vitest";

const numbers = [NaN, 0, -0, Infinity, -Infinity, 1, -2, 0.5];
const strings = ["", "a", "b", "ab", "ä"];
const booleans = [true, false];
const dates = [new Date(0), new Date(0), new Date(1), new Date(NaN), new Date(NaN)];
const maybes = [undefined, null, ...numbers];
const pairs = numbers.slice(0, 5).flatMap((x) => numbers.slice(0, 4).map((y) => [x, y] as const));
const lists = [[], ...numbers.map((x) => [x]), ...pairs.slice(0, 8).map((pair) => [...pair])];
const structs = pairs.map(([a, b]) => ({ a, b }));
const results = numbers.flatMap((n): Result<number, number>[] => [
  { ok: true, value: n },
  { ok: false, error: n },
]);
const anything = [...maybes, ...dates, ...lists, new Map([[NaN, 0]]), new Map([[NaN, -0]]), {}];

const eq =
  <A>(record: Eq<A>, samples: readonly A[]) =>
  () =>
    checkEq(record, samples);
const ord =
  <A>(record: Ord<A>, samples: readonly A[]) =>
  () =>
    checkOrd(record, samples);
const semigroup = (record: Semigroup<number>) => () => checkSemigroup(record, numbers, C.eqStrict);
const monoid =
  <A>(record: Monoid<A>, samples: readonly A[]) =>
  () =>
    checkMonoid(record, samples, C.eqStructural);

const shipped: Record<string, () => unknown[]> = {
  eqStrict: eq(C.eqStrict, anything),
  eqStructural: eq(C.eqStructural, anything),
  eqMaybe: eq(C.eqMaybe(C.eqStrict), maybes),
  eqList: eq(C.eqList(C.eqStrict), lists),
  eqEither: eq(C.eqEither(C.eqStrict, C.eqStrict), results),
  eqTuple: eq(C.eqTuple(C.eqStrict, C.eqStrict), pairs),
  eqStruct: eq(C.eqStruct({ a: C.eqStrict, b: C.eqStrict }), structs),
  eqBy: eq(C.eqBy(Math.abs, C.eqStrict), numbers),
  eqFromOrd: eq(C.eqFromOrd(C.ordDate), dates),
  eqDict: eq(
    Dict.eqDict(C.eqStrict),
    pairs.map(([k, v]) => Dict.singleton(k, v, C.ordNumber)),
  ),
  eqSet: eq(
    Set.eqSet(),
    lists.map((list) => Set.fromList(list, C.ordNumber)),
  ),
  ordNumber: ord(C.ordNumber, numbers),
  ordString: ord(C.ordString, strings),
  ordBigInt: ord(C.ordBigInt, [0n, -1n, 2n ** 70n]),
  ordBoolean: ord(C.ordBoolean, booleans),
  ordDate: ord(C.ordDate, dates),
  ordComparable: ord(C.ordComparable, lists),
  ordMaybe: ord(C.ordMaybe(C.ordNumber), maybes),
  ordMaybeLast: ord(C.ordMaybeLast(C.ordNumber), maybes),
  ordRank: ord(C.ordRank(numbers), numbers),
  ordList: ord(C.ordList(C.ordNumber), lists),
  ordEither: ord(C.ordEither(C.ordNumber, C.ordNumber), results),
  ordTuple: ord(C.ordTuple(C.ordNumber, C.ordNumber), pairs),
  ordStruct: ord(C.ordStruct({ a: C.ordNumber, b: C.ordNumber }), structs),
  ordBy: ord(C.ordBy(Math.abs, C.ordNumber), numbers),
  ordReverse: ord(C.ordReverse(C.ordNumber), numbers),
  ordThen: ord(C.ordThen(C.ordBy(Math.abs, C.ordNumber), C.ordNumber), numbers),
  semigroupFirst: semigroup(C.semigroupFirst()),
  semigroupLast: semigroup(C.semigroupLast()),
  semigroupMin: semigroup(C.semigroupMin(C.ordNumber)),
  semigroupMax: semigroup(C.semigroupMax(C.ordNumber)),
  monoidSum: monoid(C.monoidSum, numbers),
  monoidProduct: monoid(C.monoidProduct, numbers),
  monoidString: monoid(C.monoidString, strings),
  monoidAll: monoid(C.monoidAll, booleans),
  monoidAny: monoid(C.monoidAny, booleans),
  monoidList: monoid<number[]>(C.monoidList(), lists),
  monoidMaybe: monoid(C.monoidMaybe(C.monoidSum), maybes as (number | undefined)[]),
  monoidStruct: monoid(C.monoidStruct({ a: C.monoidSum, b: C.monoidProduct }), structs),
};

test.each(
  Object.keys({ ...C, ...Dict, ...Set }).filter((name) => /^(eq|ord|semigroup|monoid)[A-Z]/.test(name)),
)("%s keeps its laws", (name) => {
  expect(shipped[name]()).toEqual([]);
});

describe("broken records are caught", () => {
  const found = (broken: { law: string; counterexample: readonly unknown[] }[]) =>
    Object.fromEntries(broken.map(({ law, counterexample }) => [law, counterexample]));

  test("orderings", () => {
    expect(found(checkOrd({ compare: (a, b) => (a > b ? 1 : -1) }, [1, 2]))).toEqual({
      reflexivity: [1],
      antisymmetry: [1, 1],
    });
    expect(found(checkOrd({ compare: (a, b) => a - b }, [1, NaN]))).toMatchObject({
      totality: [1, NaN],
      reflexivity: [NaN],
    });
    expect(found(checkOrd({ compare: (a, b) => (a > b) as unknown as number }, [1]))).toHaveProperty(
      "totality",
    );
    const rockPaperScissors = { compare: (a: number, b: number) => [0, 1, -1][(a - b + 3) % 3] };
    expect(found(checkOrd(rockPaperScissors, [0, 1, 2]))).toEqual({ transitivity: [0, 1, 2] });
  });

  test("equalities", () => {
    expect(found(checkEq({ eq: (a, b) => a === b }, [1, NaN]))).toEqual({ reflexivity: [NaN] });
    expect(found(checkEq({ eq: (a, b) => a <= b }, [1, 2]))).toEqual({ symmetry: [1, 2] });
    expect(found(checkEq({ eq: (a, b) => Math.abs(a - b) < 2 }, [1, 2, 3]))).toEqual({
      transitivity: [1, 2, 3],
    });
  });

  test("combinations", () => {
    const subtract = { concat: (a: number, b: number) => a - b, identity: 0 };
    expect(found(checkSemigroup(subtract, [1], C.eqStrict))).toEqual({ associativity: [1, 1, 1] });
    expect(found(checkMonoid(subtract, [1], C.eqStrict))).toEqual({
      associativity: [1, 1, 1],
      "left identity": [1],
    });
    expect(found(checkMonoid({ ...C.semigroupLast<number>(), identity: 0 }, [1], C.eqStrict))).toEqual({
      "right identity": [1],
    });
  });

  test("no samples would prove nothing", () => {
    expect(() => checkOrd(C.ordNumber, [])).toThrow(RangeError);
  });
});
