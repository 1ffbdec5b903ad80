import * as C from "@scope/constraint";
import type { Eq, Ord, Result } from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import * as Sorted from "@scope/constraint/set";
import { describe, expect, test } from "vitest";

/** Values are equal just when they are in the same inner array. Every pair is tried both ways round. */
function expectClasses<A>(eq: Eq<A>, classes: NoInfer<A>[][]) {
  const all = classes.flatMap((values, rank) => values.map((value) => ({ value, rank })));
  for (const x of all)
    for (const y of all) expect(eq.eq(x.value, y.value), JSON.stringify([x, y])).toBe(x.rank === y.rank);
}

/** The same for an Ord, under which the arrays ascend. */
function expectRanks<A>(ord: Ord<A>, ranks: NoInfer<A>[][]) {
  const all = ranks.flatMap((values, rank) => values.map((value) => ({ value, rank })));
  for (const x of all)
    for (const y of all)
      expect(ord.compare(x.value, y.value), JSON.stringify([x, y])).toBe(Math.sign(x.rank - y.rank));
}

const ok = <A>(value: A): Result<never, A> => ({ ok: true, value });
const bad = <E>(error: E): Result<E, never> => ({ ok: false, error });
const byLength = C.ordBy((s: string) => s.length, C.ordNumber);
const sameLength = C.eqFromOrd(byLength);
const anyhow = (value: unknown) => value as never;

describe("both sides of each case", () => {
  test("Eq builders", () => {
    expectClasses(sameLength, [["a", "b"], ["aa"]]);
    expectClasses(C.eqMaybe(sameLength), [[null, undefined], [""], ["a", "b"]]);
    expectClasses(C.eqList(sameLength), [[[]], [["a"], ["b"]], [["aa"]], [["a", "a"]], [["a", "aa"]]]);
    expectClasses(C.eqEither(C.eqStrict, C.eqStrict), [
      [ok(1)],
      [ok(2)],
      [ok(undefined)],
      [bad(1)],
      [bad(2)],
      [bad(undefined)],
    ]);
    expectClasses(C.eqEither(C.eqStrict, sameLength), [[ok("a"), ok("b")], [bad("a")], [bad("b")]]);
    expectClasses(C.eqTuple(sameLength, C.eqStrict), [
      [
        ["a", 1],
        ["b", 1],
      ],
      [["a", 2]],
      [["aa", 1]],
    ]);
    expectClasses(C.eqStruct({ s: sameLength, n: C.eqStrict }), [
      [
        { s: "a", n: 1 },
        { s: "b", n: 1 },
      ],
      [{ s: "a", n: 2 }],
      [{ s: "", n: 1 }],
    ]);
    expectClasses(C.eqBy(Math.abs, C.eqStrict), [[1, -1], [2]]);
  });

  test("Ord builders", () => {
    expectRanks(C.ordMaybeLast(C.ordNumber), [[0], [1], [NaN], [null, undefined]]);
    expectRanks(C.ordMaybeLast(C.ordReverse(C.ordNumber)), [[1], [0], [null, undefined]]);
    expectRanks(C.ordRank(["low", NaN, undefined, "high", "low"]), [["low"], [NaN], [undefined], ["high"]]);
    expectRanks(C.ordEither(byLength, C.ordString), [
      [bad("b"), bad("c")],
      [bad("aa")],
      [ok("aa")],
      [ok("b")],
    ]);
    expectRanks(C.ordStruct({ length: C.ordNumber }), [["a", "b"], ["aa"]]);
  });

  test("Semigroup and Monoid builders", () => {
    const table = ({ concat }: C.Semigroup<string>) => [
      concat("x", "y"),
      concat("xx", "y"),
      concat("x", "yy"),
    ];
    expect(table(C.semigroupMin(byLength))).toEqual(["y", "y", "x"]);
    expect(table(C.semigroupMax(byLength))).toEqual(["y", "xx", "yy"]);
    const values = [undefined, anyhow(null), "a"];
    expect(values.map((x) => values.map((y) => C.monoidMaybe(C.monoidString).concat(x, y)))).toEqual([
      [undefined, null, "a"],
      [null, null, "a"],
      ["a", "a", "aa"],
    ]);
    const truth = ({ concat }: C.Semigroup<boolean>) =>
      [false, true].flatMap((x) => [concat(x, false), concat(x, true)]);
    expect([truth(C.monoidAll), truth(C.monoidAny)]).toEqual([
      [false, false, false, true],
      [false, true, true, true],
    ]);
  });

  test("clamp keeps a value that ties with a bound, and takes bounds that tie", () => {
    const clamp = (x: string, low: string, high: string) => C.run(C.clamp(x, low, high), byLength);
    expect(["", "x", "xx", "xxx"].map((x) => clamp(x, "l", "hh"))).toEqual(["l", "x", "xx", "hh"]);
    expect(clamp("xx", "l", "h")).toBe("h");
  });
});

describe("what a builder keeps", () => {
  const dates = { ...C.ordDate, ...C.eqFromOrd(C.ordDate) };
  const [early, late] = [new Date(0), new Date(1)];

  test("an eq takes absent values along with the rest", () => {
    for (const built of [
      C.ordMaybe(dates),
      C.ordMaybeLast(dates),
      C.monoidMaybe({ ...dates, ...C.semigroupMax(C.ordDate) }),
    ])
      expectClasses<Date | null | undefined>(built, [[null, undefined], [early, new Date(0)], [late]]);
    expect(C.ordMaybe(C.ordDate)).not.toHaveProperty("eq");
  });

  test("other members stay as they were", () => {
    expectRanks(C.eqMaybe(C.ordMaybeLast(dates)), [[early], [null]]);
    expectClasses(C.ordList(dates), [[early], [late]]);
    expect(() => C.eqMaybe(dates).compare(anyhow(null), early)).toThrow(/ordMaybe/);
  });

  test("so do the methods of an instance", () => {
    const german = new Intl.Collator("de");
    for (const built of [C.ordMaybe(german), C.ordList(german), C.ordEither(german, german)])
      expect(built.resolvedOptions().locale).toBe("de");
  });
});

describe("a value of the wrong kind", () => {
  test.each<[string, Ord<never>, unknown, unknown]>([
    ["ordNumber", C.ordNumber, 1, "1"],
    ["ordString", C.ordString, "a", ["a"]],
    ["ordBigInt", C.ordBigInt, 1n, "1"],
    ["ordBoolean", C.ordBoolean, true, {}],
    ["ordDate", C.ordDate, new Date(0), "1970-01-01"],
    ["ordComparable", C.ordComparable, 1, true],
  ])("under %s, on either side or both", (name, ord, good, other) => {
    for (const wrong of [undefined, null, other]) {
      const message = new RegExp(
        `^Constraint.${name}: ${wrong == null ? `.*${String(wrong)}.*ordMaybe` : "(?!.*ordMaybe)"}`,
      );
      for (const [x, y] of [
        [good, wrong],
        [wrong, good],
        [wrong, wrong],
      ])
        expect(() => ord.compare(anyhow(x), anyhow(y))).toThrow(message);
    }
  });

  test("even if both values are of that kind", () => {
    expect(() => C.ordNumber.compare(anyhow(new Date(0)), anyhow(new Date(1)))).toThrow("expected numbers");
    expect(() => C.ordString.compare(anyhow(9), anyhow(10))).toThrow("expected strings");
    expect(() => C.monoidSum.concat(anyhow(1n), anyhow(2n))).toThrow("expected a number");
  });

  test("stops sorting, a Dict and unique", () => {
    const absent = /undefined.*ordMaybe/;
    expect(() => C.run(C.sort([3, anyhow(undefined), 1]), C.ordNumber)).toThrow(absent);
    const many = [...Array(2000).keys(), anyhow(undefined)].reverse();
    expect(() =>
      C.run(
        C.sortBy(many, (n) => n),
        C.ordNumber,
      ),
    ).toThrow(absent);
    expect(() => Dict.insert(Dict.singleton("a", 1, C.ordString), anyhow(undefined), 2)).toThrow(absent);
    const misspelt = anyhow(C.ordStruct({ nmae: C.ordString }));
    expect(() => C.run(C.unique([{ name: "a" }, { name: "b" }]), misspelt)).toThrow(absent);
  });

  test("is refused as a first key too", () => {
    expect(() => Dict.insert(Dict.empty(C.ordString), anyhow(undefined), 1)).toThrow(TypeError);
    expect(() => Sorted.singleton(anyhow(null), C.ordNumber)).toThrow(TypeError);
  });

  test("is shown for what it is", () => {
    expect(() => C.ordString.compare("1", anyhow(1))).toThrow('cannot compare "1" with 1');
    expect(() => C.ordRank(["low", "high"]).compare("low", anyhow("mid"))).toThrow(
      new RangeError('Constraint.ordRank: "mid" is not one of ["low","high"]'),
    );
  });

  test("under a ready-made Monoid", () => {
    for (const monoid of [
      C.monoidSum,
      C.monoidProduct,
      C.monoidString,
      C.monoidAll,
      C.monoidAny,
      C.monoidList(),
    ]) {
      const [good, wrong] = [anyhow(monoid.identity), anyhow(undefined)];
      expect(() => monoid.concat(good, wrong)).toThrow(/^Constraint.monoid\w+: .* got undefined/);
      expect(() => monoid.concat(wrong, good)).toThrow(/^Constraint.monoid\w+: .* got undefined/);
    }
    expect(() => C.run(C.concatAll([1, anyhow("2")]), C.monoidSum)).toThrow('expected a number, got "2"');
    expect(() => C.run(C.concatAll<number>([anyhow("2")]), C.monoidSum)).toThrow(
      'expected a number, got "2"',
    );
  });
});

test("every user of an Ord refuses a comparator that returns booleans", () => {
  const boolean: Ord<number> = anyhow({ compare: (a: number, b: number) => a > b });
  const uses = {
    min: () => C.run(C.min(1, 2), boolean),
    max: () => C.run(C.max(1, 2), boolean),
    clamp: () => C.run(C.clamp(0, 1, 2), boolean),
    semigroupMin: () => C.semigroupMin(boolean).concat(1, 2),
    semigroupMax: () => C.semigroupMax(boolean).concat(1, 2),
    eqFromOrd: () => C.eqFromOrd(boolean).eq(1, 2),
  };
  for (const [name, use] of Object.entries(uses))
    expect(use).toThrow(`Constraint.${name}: compare(1, 2) returned false`);
});

test("ordStruct refuses fields whose order JavaScript has lost", () => {
  expect(() => C.ordStruct({ name: C.ordString, 2030: C.ordNumber })).toThrow(
    /^Constraint.ordStruct: .*"2030".*ordThen/,
  );
  const joined = C.ordThen(C.ordStruct({ name: C.ordString }), C.ordStruct({ 2030: C.ordNumber }));
  expect(joined.compare({ name: "a", 2030: 9 }, { name: "b", 2030: 1 })).toBe(C.LT);
});

test("gen refuses an async generator", () => {
  const body = async function* () {
    yield await Promise.resolve(C.pure(1));
  };
  expect(() => C.run(C.gen(anyhow(body)), {})).toThrow(/^Constraint.gen: .*not async/);
});

test("an endless iterable is refused at its first item past 100 million", () => {
  let count = 0;
  const endless = { [Symbol.iterator]: () => ({ next: () => ({ done: ++count < 0, value: 0 }) }) };
  expect(() => C.sort(endless)).toThrow(/^Constraint.sort: got more than 100000000 items/);
  expect(count).toBe(1e8 + 1);
});

test("a value in a message is cut after 60 characters", () => {
  const refuse = (length: number) => () => C.ordRank<string>([]).compare("x".repeat(length - 2), "");
  expect(refuse(60)).toThrow(/: "x{58}" is/);
  expect(refuse(61)).toThrow(/: "x{59}… is/);
});
