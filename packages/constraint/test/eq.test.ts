import { isDeepStrictEqual } from "node:util";
import { runInNewContext } from "node:vm";
import * as C from "@scope/constraint";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const same = C.eqStructural.eq;

test("equals and notEquals; eqStrict is as Map keys", () => {
  expect(
    C.run(
      C.all([C.equals(NaN, NaN), C.equals(0, -0), C.equals({}, {}), C.notEquals(1, 2), C.notEquals(1, 1)]),
      C.eqStrict,
    ),
  ).toEqual([true, true, false, true, false]);
});

test("builders", () => {
  const maybe = C.eqMaybe(C.eqStrict).eq;
  expect([maybe(null, undefined), maybe(0, undefined), maybe(null, 0), maybe(0, 0), maybe(0, 1)]).toEqual([
    true,
    false,
    false,
    true,
    false,
  ]);
  const list = C.eqList(C.eqStrict).eq;
  expect([list([1], [1]), list([1], [2]), list([1], [1, undefined])]).toEqual([true, false, false]);
  const either = C.eqEither(C.eqStrict, C.eqStrict).eq;
  expect(either({ ok: true, value: 1 }, { ok: true, value: 1 })).toBe(true);
  expect(either({ ok: true, value: 1 }, { ok: false, error: 1 })).toBe(false);
  expect(either({ ok: false, error: 1 }, { ok: false, error: 2 })).toBe(false);
  const pair = C.eqTuple(C.eqStrict, C.eqStructural).eq;
  expect([pair([1, [2]], [1, [2]]), pair([1, [2]], [1, [3]])]).toEqual([true, false]);
  const struct = C.eqStruct({ name: C.eqBy((s: string) => s.length, C.eqFromOrd(C.ordNumber)) }).eq;
  expect([struct({ name: "a" }, { name: "b" }), struct({ name: "a" }, { name: "" })]).toEqual([true, false]);
});

test("the Maybe, List and Either builders keep the other own fields", () => {
  const record = { ...C.eqStrict, ...C.ordNumber, ...C.monoidSum, label: "n" };
  const built = [
    C.eqMaybe(record),
    C.eqList(record),
    C.eqEither(record, C.eqStrict),
    C.ordMaybe(record),
    C.ordList(record),
    C.ordEither(record, C.ordString),
    C.monoidMaybe(record),
  ];
  expect(built.map((r) => r.label)).toEqual(Array(7).fill("n"));
});

describe("eqStructural", () => {
  class Point {
    constructor(readonly x: number) {}
  }
  const key = Symbol("key");

  test.each<[unknown, unknown]>([
    [
      [NaN, 0],
      [NaN, -0],
    ],
    [
      { a: 1, b: 2 },
      { b: 2, a: 1 },
    ],
    [new Point(1), new Point(1)],
    [new Float32Array([NaN]), new Float32Array([NaN])],
    [new Date(NaN), new Date(NaN)],
    [
      new Map([
        [[1], "a"],
        [[2], "b"],
      ]),
      new Map([
        [[2], "b"],
        [[1], "a"],
      ]),
    ],
    [new Set([{ a: 1 }, { a: 1 }, 0]), new Set([-0, { a: 1 }, { a: 1 }])],
    [/a/g, /a/g],
    [new DataView(new ArrayBuffer(2)), new DataView(new ArrayBuffer(2))],
    [runInNewContext("[new Set([1])]"), [new Set([1])]],
  ])("%o equals %o", (x, y) => {
    expect([same(x, y), same(y, x)]).toEqual([true, true]);
  });

  test.each<[unknown, unknown]>([
    [new Point(1), { x: 1 }],
    [{ a: undefined }, { b: undefined }],
    [{ a: undefined }, {}],
    [{ [key]: 1 }, { [key]: 2 }],
    [[], {}],
    [null, undefined],
    [new Uint8Array(1), new Int8Array(1)],
    [new Uint8Array([1]).buffer, new Uint8Array([2]).buffer],
    [new Date(0), new Date(1)],
    [new Map([[1, 2]]), new Map([[1, 3]])],
    [new Set([[1], [1], [2]]), new Set([[1], [2], [2]])],
    [new Set([1, 2]), new Set([1, "2"])],
    [/a/, /b/],
    [new Error("a"), new Error("b")],
    [new URL("file:///a"), new URL("file:///b")],
    [Promise.resolve(1), Promise.resolve(2)],
    [() => 1, () => 1],
  ])("%o differs from %o", (x, y) => {
    expect([same(x, y), same(y, x)]).toEqual([false, false]);
  });

  test("agrees with Node's deep equality", () => {
    const values = [fc.constantFrom(0, 1, NaN, "1", null, undefined)];
    const value = fc.anything({
      values,
      key: fc.constantFrom("a", "b"),
      maxKeys: 3,
      maxDepth: 3,
      withMap: true,
      withSet: true,
    });
    fc.assert(
      fc.property(value, value, (x, y) => {
        expect(same(x, structuredClone(x))).toBe(true);
        expect(same(x, y)).toBe(isDeepStrictEqual(x, y));
      }),
      { numRuns: 2000 },
    );
  });

  test("cycles end, through sets too", () => {
    const ring = (labels: number[]) => {
      const nodes = labels.map((label) => ({ label, near: new Set<unknown>() }));
      nodes.forEach((node, i) => node.near.add(nodes.at(i - 1)).add(nodes[(i + 1) % nodes.length]));
      return nodes[0];
    };
    const zeros = Array<number>(40).fill(0);
    expect(same(ring([...zeros, 1, ...zeros]), ring([...zeros, 1, ...zeros]))).toBe(true);
    expect(same(ring([...zeros, 1, ...zeros]), ring([...zeros, 2, ...zeros]))).toBe(false);
  });

  test("a million levels deep, and a large set in another order", () => {
    const chain = (end: number) => Array.from({ length: 1e6 }).reduce<unknown>((next) => [next], end);
    const one = chain(1);
    expect([same(one, chain(1)), same(one, chain(2))]).toEqual([true, false]);
    const points = () => Array.from({ length: 50_000 }, (_, x) => ({ x }));
    expect(same(new Set(points()), new Set(points().reverse()))).toBe(true);
  });
});
