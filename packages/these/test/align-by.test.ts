import { isDeepStrictEqual } from "node:util";
import { runInNewContext } from "node:vm";
import { pipe } from "@scope/constraint";
import { Both, That, This, alignBy, alignGroups, alignMaps } from "@scope/these";
import { ref } from "@vue/reactivity";
import fc from "fast-check";
import _ from "lodash";
import { describe, expect, test, vi } from "vitest";

const same = <T>(value: T) => value;

// Few values, and ones that would look alike as text.
const { key } = fc.letrec((tie) => ({
  key: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom<unknown>(1, "1", 1n, "1n", NaN, null, "null", undefined, "", "1,1", '1"1', "@1", "[]"),
    fc.nat(1).map((time) => new Date(time)),
    fc.array(tie("key"), { maxLength: 2 }),
  ),
}));
const present = key.map((key) => (key == null || Number.isNaN(key) ? [key] : key));
const rows = fc.array(present).map((keys) => keys.map((key, id) => ({ key, id })));
const keyOf = (row: { key: unknown }) => structuredClone(row.key);

test("alignGroups gives each key's items, as filtering both lists does", () => {
  fc.assert(
    fc.property(rows, rows, (lefts, rights) => {
      const keys = [...lefts, ...rights].map(keyOf);
      const model = keys
        .filter((key, i) => keys.findIndex((other) => isDeepStrictEqual(key, other)) === i)
        .map((key) => {
          const [a, b] = [lefts, rights].map((side) => side.filter((row) => isDeepStrictEqual(row.key, key)));
          return [key, a.length === 0 ? That(b) : b.length === 0 ? This(a) : Both(a, b)];
        });
      const joined = alignGroups(lefts, rights, keyOf, keyOf);
      expect([...joined]).toStrictEqual(model);
      expect(model.map(([key]) => [key, joined.get(key)])).toStrictEqual(model);
    }),
    { numRuns: 500 },
  );
});

test("alignGroups collects the items of one side that lack a key", () => {
  expect(alignGroups([null, null], [1], same, same).get(null)).toEqual(This([null, null]));
  expect(alignGroups([1], [null, null], same, same).get(null)).toEqual(That([null, null]));
});

test("an error shows what a value is", () => {
  const key = [1n, -Infinity, NaN, undefined, new Date(0), new Date(NaN), "1n"];
  expect(() => alignBy([key, key], [], same, same)).toThrow(
    'key [1n,-Infinity,NaN,undefined,1970-01-01T00:00:00.000Z,Invalid Date,"1n"] on',
  );
});

test("a duplicate key is named", () => {
  expect(() => alignBy(["a"], ["b", "b"], String, String)).toThrow(
    new RangeError('These.alignBy: duplicate key "b" on the right; for keys that repeat, use alignGroups'),
  );
  expect(() => alignBy([7], [7, 7], Number, Number)).toThrow("duplicate key 7 on the right");
  expect(() => alignBy([7, 7], [], (n) => [n, "x"], same)).toThrow('duplicate key [7,"x"] on the left');
  expect(() => alignBy([], [new Date(0), new Date(0)], same, same)).toThrow("duplicate key 1970-01-01");
});

describe.each([
  ["alignBy", alignBy, same],
  ["alignGroups", alignGroups as typeof alignBy, (item: unknown) => [item]],
])("%s", (name, join, side) => {
  const tags = (lefts: unknown[], rights: unknown[]) =>
    Array.from(join(lefts, rights, same, same).values(), (t) => t.tag);

  test("arrays and Dates match by content, and the result equals a Map and finds them", () => {
    const key = (n: number) => [new Date(n), n];
    const joined = join([1, 2], [2, 3], key, key);
    const entries = [This(side(1)), Both(side(2), side(2)), That(side(3))].map(
      (t, i) => [key(i + 1), t] as const,
    );
    expect(joined).toStrictEqual(new Map(entries));
    expect(structuredClone(joined)).toStrictEqual(new Map(entries));
    expect([joined.has(key(3)), joined.has(key(4)), joined.delete(key(1))]).toEqual([true, false, true]);
    joined.set(key(2), This(0)).set(key(4), This(0)).set(key(4), That(0));
    expect([...joined.values()]).toEqual([This(0), That(side(3)), That(0)]);
    expect(alignMaps(joined, join([2], [], key, key)).size).toBe(3);
  });

  test("the result finds them in Vue's ref too, and lodash copies it", () => {
    const joined = join(
      [1],
      [1],
      (n) => [n],
      (n) => [n],
    );
    expect(_.isEqual(_.cloneDeep(joined), joined)).toBe(true);
    const { value: map } = ref(joined);
    expect([map.has([1]), map.get([1]), map.has([2])]).toEqual([true, Both(side(1), side(1)), false]);
    map.set([1], This(0));
    expect([map.size, map.get([1]), map.delete([1]), map.size]).toEqual([1, This(0), true, 0]);
  });

  test.each([[undefined], [null], [NaN], [new Date(NaN)]])(
    "two sides that lack a key are not paired: %s",
    (blank) => {
      const error = new RegExp(`^These.${name}: expected a key, got ${String(blank)}; filter`);
      for (const items of [[blank], [1, blank, blank]]) {
        expect(() => tags(items, items)).toThrow(TypeError);
        expect(() => tags(items, items)).toThrow(error);
      }
      expect([tags([blank, 1], [1]), tags([1], [blank, 1])]).toEqual([
        ["This", "Both"],
        ["Both", "That"],
      ]);
      expect(tags([[1, blank]], [[1, blank]])).toEqual(["Both"]);
    },
  );

  test("keys that are only falsy are paired", () => {
    const keys = [0, "", false, 0n, new Date(0), []];
    expect(tags(keys, keys)).toEqual(keys.map(() => "Both"));
  });

  test("typed arrays, 0 and -0, and values from another realm match by content", () => {
    expect(tags([Buffer.from("ab"), [0]], [Buffer.from("ab"), [-0]])).toEqual(["Both", "Both"]);
    expect(tags([[new Date(5)]], [runInNewContext("[new Date(5)]")])).toEqual(["Both"]);
  });

  test("other objects, and symbols, match only themselves", () => {
    const [ann, twin, a, b] = [{}, {}, Symbol(), Symbol()];
    expect(tags([ann, [ann, a], [ann, b]], [ann, twin, [ann, a], [twin, b]]).join()).toBe(
      "Both,Both,This,That,That",
    );
  });

  test.each<(n: number) => unknown>([
    (n) => ({ n }),
    (n) => [n, { n }],
    (n) => new URL(`https://example.com/${n}`),
    (n) => Promise.resolve(n),
    (n) => () => n,
  ])("an object that is made anew is refused: %s", (key) => {
    const message = new RegExp(`^These.${name}: expected a key .* a new object each time`);
    expect(() => join([1], [], key, same)).toThrow(TypeError);
    expect(() => join([1], [1], same, key)).toThrow(message);
  });

  test("a key of plain values is asked for once", () => {
    const key = vi.fn((n: number) => [n, new Date(n)]);
    join([1], [2], key, key);
    expect(key.mock.calls).toEqual([[1], [2]]);
  });

  test("it works in a pipe, and a forgotten key function is an error", () => {
    expect(pipe([1, 2], join(["2"], String, same))).toEqual(join([1, 2], ["2"], String, same));
    expect(() => join([1] as never, [1] as never, same)).toThrow(
      `These.${name}: expected a function, got undefined`,
    );
  });
});
