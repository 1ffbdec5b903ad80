import { runInNewContext } from "node:vm";
import * as C from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import * as Sorted from "@scope/constraint/set";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";

const same = C.eqStructural.eq;
const foreign = (code: string): unknown => runInNewContext(`(${code})`);
const symbol = Symbol();

class Registry extends Map<number, number> {
  constructor(readonly label = "") {
    super();
  }
}
class Bag extends Set {}
class Stack extends Array {}
class Day extends Date {}
class Secret {
  readonly #value: number;
  constructor(value: number) {
    this.#value = value;
  }
  get value() {
    return this.#value;
  }
}
class Money extends Secret {
  equals(other: Money) {
    return this.value === other.value;
  }
}
class Instant extends Money {
  get [Symbol.toStringTag]() {
    return "Instant";
  }
}
class Price extends Money {
  readonly currency = "EUR";
}
class Entity {
  constructor(
    readonly id: number,
    readonly name: string,
  ) {}
  equals(other: Entity) {
    return this.id === other.id;
  }
}
const bare = Object.create(null) as object;
const signed: C.Ord<number> = C.ordBy((n: number) => 1 / n, C.ordNumber);

// Inside sets in different orders, values are compared by another route.
const routes = (x: unknown, y: unknown) => [
  same(x, y),
  same(y, x),
  same(new Set([[x], []]), new Set([[], [y]])),
];

test.each<[string, unknown, unknown]>([
  ["URLs", new URL("file:///a?b=1"), new URL("file:///a?b=1")],
  ["URLSearchParams", new URLSearchParams("a=1"), new URLSearchParams({ a: "1" })],
  ["AggregateErrors", new AggregateError([new Error("a")]), new AggregateError([new Error("a")])],
  ["DOMExceptions", new DOMException("a", "AbortError"), new DOMException("a", "AbortError")],
  ["boxed bigints", Object(1n), Object(1n)],
  ["shared buffers", new SharedArrayBuffer(1), new SharedArrayBuffer(1)],
  ["instances of a Map's subclass", new Registry("a"), new Registry("a")],
  ["plain objects of two realms", foreign("{ a: [{}] }"), { a: [{}] }],
  ["errors of two realms", foreign("new RangeError('a')"), new RangeError("a")],
  [
    "other built-ins of two realms",
    foreign("[new Map(), new Date(0), /a/, new Int8Array(1)]"),
    [new Map(), new Date(0), /a/, new Int8Array(1)],
  ],
  ["instances whose own equals says so", new Money(1), new Money(1)],
  ["sets of those", new Set([1, 2, 3].map((n) => new Money(n))), new Set([3, 1, 2].map((n) => new Money(n)))],
  ["instances with both kinds of field", new Price(1), new Price(1)],
  ["plain objects with a field called equals", { equals: Object.is }, { equals: Object.is }],
  ["tagged instances, as Temporal's are", new Instant(1), new Instant(1)],
  ["empty objects of no class", Object.create(bare), Object.create(bare)],
  [
    "pages with the same entries",
    Sorted.range(Sorted.fromList([1, 2], C.ordNumber), 1, 2),
    Sorted.scan(Sorted.singleton(1, signed)),
  ],
  ["symbol fields", { a: 1, [symbol]: [1] }, { [symbol]: [1], a: 1 }],
  ["sets with 0 and -0", Sorted.fromList([0, -0], signed), Sorted.fromList([-0, 0], signed)],
])("equal: %s", (_, x, y) => {
  expect(routes(x, y)).toEqual([true, true, true]);
});

test.each<[string, unknown, unknown]>([
  ["URLSearchParams", new URLSearchParams("a=1"), new URLSearchParams("a=2")],
  ["instances with only #private fields", new Secret(1), new Secret(2)],
  ["instances whose own equals says no", new Money(1), new Money(2)],
  ["sets of those", new Set([1, 2, 2].map((n) => new Money(n))), new Set([2, 1, 1].map((n) => new Money(n)))],
  ["instances that differ only in a #private field", new Price(1), new Price(999)],
  ["sets of such", new Set([1, 2, 2].map((n) => new Price(n))), new Set([2, 1, 1].map((n) => new Price(n)))],
  ["instances that differ in a field that equals ignores", new Entity(1, "a"), new Entity(1, "b")],
  ["instances of two classes with one equals", new Money(1), new Instant(1)],
  ["pages", Sorted.scan(Sorted.singleton(1, signed)), Sorted.scan(Sorted.singleton(2, signed))],
  ["a URL and its text", new URL("file:///a"), Object("file:///a")],
  ["AggregateErrors", new AggregateError([new Error("a")]), new AggregateError([new Error("b")])],
  ["causes", new Error("a", { cause: 1 }), new Error("a", { cause: 2 })],
  ["DOMExceptions", new DOMException("a", "AbortError"), new DOMException("a", "TimeoutError")],
  ["a Map and its subclass", new Map(), new Registry()],
  ["a Set and its subclass", new Set(), new Bag()],
  ["an array and its subclass", [], new Stack()],
  ["a Date and its subclass", new Date(0), new Day(0)],
  ["a subclass's fields", new Registry("a"), new Registry("b")],
  ["the places of two objects", [[1], [2]], [[2], [1]]],
  ["how many members look alike", new Set([[1], [1], [2]]), new Set([[1], [2], [2]])],
  ["flags", /a/g, /a/],
  ["errors of two classes and realms", foreign("new RangeError('a')"), new TypeError("a")],
  ["two classes of one name", foreign("new (class A {})()"), foreign("new (class A {})()")],
  ["a bare object and a plain one", Object.create(null), {}],
  ["symbol fields", { a: 1, [symbol]: 1 }, { a: 1, [symbol]: 2 }],
  ["an extra symbol field", { a: 1 }, { a: 1, [symbol]: 1 }],
  ["a field that is not enumerable", { a: 1 }, Object.defineProperty({ b: 1 }, "a", { value: 1 })],
  ["a Dict and a Map", Dict.empty(C.ordNumber), new Map()],
  [
    "Dicts whose keys cannot be compared",
    Dict.singleton(1, 0, C.ordComparable),
    Dict.singleton("a", 0, C.ordComparable),
  ],
  ["a missing key and undefined", new Map([[1, undefined]]), new Map([[2, undefined]])],
  ["values under one object key", new Map([[Math, 1]]), new Map([[Math, 2]])],
])("unequal: %s", (_, x, y) => {
  expect(routes(x, y)).toEqual([false, false, false]);
});

test("agrees with a plain fixed point on small graphs with cycles and sets", () => {
  const SIZE = 6;
  const index = fc.nat(SIZE - 1);
  const node = fc.record({
    label: fc.constantFrom(0, 0, 0, 1),
    next: index,
    near: fc.uniqueArray(index, { minLength: 2, maxLength: 3 }),
  });
  const graph = fc.array(node, { minLength: SIZE, maxLength: SIZE });
  const seen = new Set<boolean>();
  fc.assert(
    fc.property(graph, (plan) => {
      const build = (reverse: boolean) => {
        const nodes = plan.map(({ label }) => ({ label, next: {}, near: new Set() }));
        plan.forEach(({ next, near }, i) =>
          Object.assign(nodes[i], {
            next: nodes[next],
            near: new Set((reverse ? near.toReversed() : near).map((j) => nodes[j])),
          }),
        );
        return nodes;
      };
      let colours = plan.map(({ label }) => label);
      for (let round = 0; round < SIZE; round++) {
        const looks = plan.map(({ next, near }, i) =>
          [colours[i], colours[next], near.map((j) => colours[j]).sort()].join(),
        );
        colours = looks.map((look) => looks.indexOf(look));
      }
      const [xs, ys] = [build(false), build(true)];
      for (let i = 0; i < SIZE; i++) {
        expect([same(xs[0], ys[i]), same(xs[0], xs[i])]).toEqual(Array(2).fill(colours[0] === colours[i]));
        if (i > 0) seen.add(colours[0] === colours[i]);
      }
    }),
    { numRuns: 400 },
  );
  expect(seen.size).toBe(2);
});

test("tells apart small trees, among others that share their parts", () => {
  const { tree } = fc.letrec<{ tree: unknown[] }>((tie) => ({
    tree: fc.oneof({ maxDepth: 4 }, fc.constantFrom([0], [1]), fc.tuple(tie("tree")), fc.tuple(tie("tree"))),
  }));
  const texts = (trees: unknown[]) => trees.map((each) => JSON.stringify(each));
  const setOf = (trees: unknown[]) => new Set(texts(trees).map((text): unknown => JSON.parse(text)));
  fc.assert(
    fc.property(fc.array(tree, { minLength: 1, maxLength: 6 }), tree, tree, (rest, x, y) => {
      expect(same(setOf([x, ...rest]), setOf([...rest, y]))).toBe(new Set(texts([x, y])).size === 1);
    }),
    { numRuns: 2000 },
  );
});

test("finds a difference that shows only after look-alikes have been split twice", () => {
  const sets = JSON.parse("[[[[1],[1]],[[[[1]],[[1],[1]]]]],[[[[[1]],[[1],[1]]]],[[1]]]]") as unknown[][];
  expect(same(new Set(sets[0]), new Set(sets[1]))).toBe(false);
});

describe("large values", () => {
  test("a grid whose cells hold sets of their neighbours", () => {
    const grid = (odd: number) => {
      const cells = Array.from({ length: 3600 }, (_, i) => ({
        tile: i === odd ? "#" : ".",
        near: new Set(),
      }));
      cells.forEach((cell, i) => {
        for (const other of [i % 60 > 0 && cells[i - 1], i >= 60 && cells[i - 60]]) {
          if (other) cell.near.add(other);
          if (other) other.near.add(cell);
        }
      });
      return cells;
    };
    expect([same(grid(-1), grid(-1)), same(grid(-1)[0], grid(-1)[0])]).toEqual([true, true]);
    expect(same(grid(-1)[0], grid(3599)[0])).toBe(false);
    const reordered = grid(-1);
    for (const cell of reordered) cell.near = new Set([...cell.near].reverse());
    expect(same(grid(-1), reordered)).toBe(true);
  });

  test("sets of functions, bare or in a field, in opposite orders, take linear work", () => {
    const functions = Array.from({ length: 2000 }, () => () => 0);
    expect(same(new Set(functions), new Set(functions.toReversed()))).toBe(true);
    let reads = 0;
    const boxes = () =>
      functions.map((f) => ({
        get f() {
          reads++;
          return f;
        },
      }));
    expect(same(new Set(boxes()), new Set(boxes().reverse()))).toBe(true);
    expect(reads).toBeLessThan(4010);
  });

  test("a part that is shared is not compared once for each way to reach it", () => {
    const doubled = (end: number) =>
      Array.from({ length: 200 }).reduce<unknown>((x) => ({ l: x, r: x }), end);
    expect([same(doubled(1), doubled(1)), same(doubled(1), doubled(2))]).toEqual([true, false]);
    let reads = 0;
    const rows = () => {
      const table = {
        get a() {
          return ++reads > 0;
        },
        ...Object.fromEntries(Array<number>(1000).entries()),
      };
      return Array.from({ length: 1000 }, (_, id) => ({ id, table }));
    };
    expect(same(rows(), rows())).toBe(true);
    expect(reads).toBe(2);
  });

  test.each([63, 64, 65, 66, 20_000])("a difference %i levels down is found, inside a set too", (length) => {
    const chain = (end: number) => Array.from({ length }).reduce<unknown>((next) => [next], end);
    expect([routes(chain(1), chain(1)), routes(chain(1), chain(2))]).toEqual([
      Array(3).fill(true),
      Array(3).fill(false),
    ]);
  });
});

describe("a class's equals", () => {
  test.each(["the instance", "its field"])("may call eqStructural on %s", (what) => {
    class Link {
      constructor(public next: unknown) {}
      equals(other: Link): boolean {
        return what === "its field" ? same(this.next, other.next) : same(this, other);
      }
    }
    const chain = (end: number) => Array.from({ length: 50 }).reduce((next) => new Link(next), end);
    const ring = () => ((link) => (link.next = link))(new Link(0));
    expect([same(chain(1), chain(1)), same(chain(1), chain(2)), same(ring(), ring())]).toEqual([
      true,
      false,
      true,
    ]);
  });

  test("is asked afresh in each comparison", () => {
    const [a, b] = [new Entity(1, "a"), new Entity(1, "a")];
    const equals = vi.spyOn(Entity.prototype, "equals").mockReturnValueOnce(false);
    expect([same(a, b), same(a, b)]).toEqual([false, true]);
    equals.mockRestore();
  });

  test("is not tried on every pair of two sets, if visible fields tell their members apart", () => {
    const entities = () => Array.from({ length: 1000 }, (_, id) => new Entity(id, "a"));
    const equals = vi.spyOn(Entity.prototype, "equals");
    expect(same(new Set(entities()), new Set(entities().reverse()))).toBe(true);
    expect(equals.mock.calls.length).toBeLessThan(3000);
    equals.mockRestore();
  });
});
