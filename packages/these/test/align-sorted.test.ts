import { createReadStream, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { createInterface } from "node:readline";
import { PassThrough, Readable } from "node:stream";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { ordString } from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import { Both, That, This, alignSorted, alignSortedAsync } from "@scope/these";
import { ok, salvageAsync } from "@scope/these/outcome";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";

const subtract = (a: number, b: number) => a - b;

async function drain<T>(items: AsyncIterable<T> | Iterable<T>, limit = Infinity) {
  const seen: T[] = [];
  for await (const item of items) if (seen.push(item) === limit) break;
  return seen;
}

/** Counts upwards for ever, and records what is done to it. */
function counter({ throwAt = -1, throwOnClose = false } = {}) {
  const source = {
    reads: 0,
    closes: 0,
    [Symbol.iterator]: () => ({
      next() {
        if (source.reads === throwAt) throw new Error("read failed");
        return { value: source.reads++ };
      },
      return() {
        source.closes++;
        if (throwOnClose) throw new Error("close failed");
        return { done: true as const, value: undefined };
      },
    }),
  };
  return source;
}

describe.each([
  ["alignSorted", alignSorted<number, number>],
  ["alignSortedAsync", alignSortedAsync<number, number>],
])("%s", (name, join) => {
  test("equal items pair off one to one", async () => {
    expect(await drain(join([1, 2, 2, Infinity], [2, 3, Infinity, Infinity], subtract))).toStrictEqual([
      This(1),
      Both(2, 2),
      This(2),
      That(3),
      Both(Infinity, Infinity),
      That(Infinity),
    ]);
    expect(await drain(join([], [], subtract))).toEqual([]);
  });

  test("an input that is out of order is named, and both are closed", async () => {
    const error = (side: string) =>
      new RangeError(`These.${name}: the ${side} input is out of order at 1; sort it with the same compare`);
    const endless = counter();
    await expect(drain(join([3, 1], [1, 3], subtract))).rejects.toThrow(error("left"));
    await expect(drain(join(endless, [3, 1], subtract))).rejects.toThrow(error("right"));
    expect(endless.closes).toBe(1);
    await expect(drain(join([2, 1], [1, 2, 2], subtract))).rejects.toThrow(error("left"));
  });

  test("reads no further than asked, and closes both on an early exit", async () => {
    const [a, b] = [counter(), counter()];
    await drain(join(a, b, subtract), 3);
    expect([a.reads, b.reads, a.closes, b.closes]).toEqual([3, 3, 1, 1]);
  });

  test.each([0, 2])(
    "closes both when a source throws at item %i, and reports that error",
    async (throwAt) => {
      for (const flip of [false, true]) {
        const [bad, good] = [counter({ throwAt }), counter({ throwOnClose: true })];
        await expect(drain(flip ? join(good, bad, subtract) : join(bad, good, subtract))).rejects.toThrow(
          "read failed",
        );
        expect([bad.closes, good.closes]).toEqual([1, 1]);
      }
    },
  );

  test("a failure to close one does not leave the other open", async () => {
    const other = counter();
    await expect(drain(join(counter({ throwOnClose: true }), other, subtract), 1)).rejects.toThrow(
      "close failed",
    );
    expect(other.closes).toBe(1);
  });

  test("a class with a static compare is an Ord", async () => {
    class Version {
      constructor(readonly n: number) {}
      static compare = subtract;
    }
    expect(await drain(join([1], [1], Version))).toEqual([Both(1, 1)]);
  });

  test("a bigint in an error is shown as one", async () => {
    const bigints = [[1n], [2n], subtract] as unknown as Parameters<typeof join>;
    await expect(drain(join(...bigints))).rejects.toThrow("compare(1n, 2n) returned -1n, not a number");
  });

  test("a comparator that gives a boolean or NaN is refused", async () => {
    const a = counter();
    await expect(drain(join(a, [1], ((x: number, y: number) => x > y) as never))).rejects.toThrow(
      "compare(0, 1) returned false",
    );
    await expect(drain(join([NaN], [1], subtract))).rejects.toThrow(TypeError);
    expect(a.closes).toBe(1);
  });
});

describe("the check of the order", () => {
  const list = fc.array(fc.nat(4), { maxLength: 6 });
  const up = (items: number[]) => items.toSorted(subtract);
  const down = (items: number[]) => up(items).reverse();
  // The sides have different types, so a comparison within one side would throw.
  const pairs = (lefts: number[], rights: number[]) =>
    [
      ...alignSorted(
        lefts.map((n) => ({ a: { n } })),
        rights.map((n) => ({ b: { n } })),
        (x, y) => x.a.n - y.b.n,
      ),
    ].filter((t) => t.tag === "Both").length;

  test.each([
    ["left", (items: number[]) => items, up],
    ["right", up, (items: number[]) => items],
    ["(left|right)", down, down],
  ])("finds every match, or blames the %s input", (side, left, right) => {
    fc.assert(
      fc.property(list, list, (a, b) => {
        const all = pairs(up(a), up(b));
        let found;
        try {
          found = pairs(left(a), right(b));
        } catch (error) {
          expect(String(error)).toMatch(new RegExp(`the ${side} input is out of order`));
          return;
        }
        expect(found).toBe(all);
      }),
      { numRuns: 2000 },
    );
  });

  class Row {
    constructor(public id: number) {}
  }
  type Shape<T> = [make: (id: number) => T, get: (item: T) => number, set: (item: T, id: number) => unknown];
  const shape = <T>(...parts: Shape<T>) => parts as Shape<unknown>;
  const flat = {
    objects: shape(
      (id) => ({ id }),
      (row) => row.id,
      (row, id) => (row.id = id),
    ),
    arrays: shape(
      (id) => [id],
      (row) => row[0],
      (row, id) => (row[0] = id),
    ),
    instances: shape(
      (id) => new Row(id),
      (row) => row.id,
      (row, id) => (row.id = id),
    ),
  };
  const deep = {
    "nested objects": shape(
      (id) => ({ meta: { id } }),
      (row) => row.meta.id,
      (row, id) => (row.meta.id = id),
    ),
    Dates: shape(
      (id) => new Date(id),
      (date) => date.getTime(),
      (date, id) => date.setTime(id),
    ),
  };
  const newId = fc.constantFrom(
    (id: number) => id + 10,
    (id: number) => -id,
    () => 2,
    () => NaN,
  );

  describe.each(Object.entries({ ...flat, ...deep }))("a loop over %s", (name, [make, get, set]) => {
    const join = (a: number[], b: number[]) =>
      alignSorted(a.map(make), b.map(make), (x, y) => get(x) - get(y));

    test("may change the keys of the items that it was given", () => {
      fc.assert(
        fc.property(list, list, newId, fc.integer({ min: 1, max: 3 }), (a, b, change, batchSize) => {
          const tags = [];
          const batch = [];
          for (const t of join(up(a), up(b))) {
            tags.push(t.tag);
            // A key that a shallow copy does not hold may change at once, and in one item of a pair.
            batch.push(name in flat ? [t.left, t.right] : [t.left ?? t.right]);
            if (name in flat && batch.length < batchSize) continue;
            for (const item of batch.splice(0).flat()) if (item) set(item, change(get(item)));
          }
          expect(tags).toEqual(Array.from(join(up(a), up(b)), (t) => t.tag));
        }),
        { numRuns: 1000 },
      );
    });

    test("still hears of disorder if it changes other fields", () => {
      expect(() => {
        for (const t of join([3, 1], [1, 3])) Object.assign(t.right ?? {}, { seen: true });
      }).toThrow("left input is out of order");
    });
  });

  test("finds disorder among Dates that are compared with < and >", () => {
    const dates = (...times: number[]) => times.map((time) => new Date(time));
    const joined = alignSorted(dates(3, 1), dates(1, 3), (a, b) => (a < b ? -1 : a > b ? 1 : 0));
    expect(() => [...joined]).toThrow("left input is out of order");
  });

  test("passes sorted inputs that refill one object", () => {
    function* cursor(items: number[]) {
      const row = { n: 0 };
      for (row.n of up(items)) yield row;
    }
    fc.assert(
      fc.property(list, list, (a, b) => {
        const tags = Array.from(
          alignSorted(cursor(a), cursor(b), (x, y) => x.n - y.n),
          (t) => t.tag,
        );
        expect(tags).toEqual(Array.from(alignSorted(up(a), up(b), subtract), (t) => t.tag));
      }),
    );
  });
});

test("Buffer is an Ord", () => {
  const [a, b] = [Buffer.from("a"), Buffer.from("b")];
  expect([...alignSorted([a, b], [b], Buffer)]).toEqual([This(a), Both(b, b)]);
});

describe("a join of two streams that are both waiting", () => {
  function idle() {
    const cancel = vi.fn();
    const [node, web] = [new PassThrough({ objectMode: true }), new ReadableStream<number>({ cancel })];
    const joined = alignSortedAsync<number, number>(node, web, subtract);
    return { joined, state: () => [node.destroyed, cancel.mock.calls, web.locked] };
  }

  test.each([
    ["before it starts", () => AbortSignal.abort()],
    ["while it reads", () => AbortSignal.timeout(1)],
  ])("closes both on an abort %s", async (_, makeSignal) => {
    const [{ joined, state }, signal] = [idle(), makeSignal()];
    const error = await salvageAsync(joined, ok, { signal }).catch((error: unknown) => error);
    expect(error).toBe(signal.reason);
    expect(state()).toEqual([true, [[signal.reason]], false]);
  });

  test("does not take a stream that it closed for one that ended", async () => {
    const joined = alignSortedAsync(new ReadableStream<number>(), [1], subtract);
    const waiting = joined.next();
    await joined.return();
    expect((await waiting).done).toBe(true);
  });
});

test("two Dicts merge", () => {
  const [a, b] = [
    Dict.fromList(
      [
        ["x", 1],
        ["y", 2],
      ],
      ordString,
    ),
    Dict.singleton("y", 3, ordString),
  ];
  expect([...alignSorted(a, b, (p, q) => ordString.compare(p[0], q[0]))]).toEqual([
    This(["x", 1]),
    Both(["y", 2], ["y", 3]),
  ]);
});

describe("Node streams", () => {
  const line = (n: number) => `${String(n).padStart(40, "0")}\n`;
  const lines = (count: number, step: number, failAt = -1) =>
    Readable.from(
      (function* () {
        for (let i = 0; i < count; i++) {
          if (i === failAt) throw new Error("disk failed");
          yield line(i * step);
        }
      })(),
    );
  const join = (a: Readable, b: Readable) => alignSortedAsync<string, string>(a, b, ordString.compare);

  test("a million lines each are joined in constant memory", async () => {
    setFlagsFromString("--expose-gc");
    const collectGarbage = runInNewContext("gc") as () => void;
    const counts = { This: 0, That: 0, Both: 0 };
    const heap: number[] = [];
    const folder = mkdtempSync(`${tmpdir()}/these-`);
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const [a, b] = [2, 3].map((step) => {
      writeFileSync(`${folder}/${step}`, Array.from({ length: 1e6 }, (_, i) => line(i * step)).join(""));
      return createInterface(createReadStream(`${folder}/${step}`));
    });
    for await (const t of alignSortedAsync(a, b, ordString.compare)) {
      if (++counts[t.tag] % 300_000 !== 0) continue;
      collectGarbage();
      heap.push(process.memoryUsage().heapUsed);
    }
    expect(counts).toEqual({ This: 666_666, That: 666_666, Both: 333_334 });
    // Keeping the lines between the first reading and the last would take over 50 MB.
    expect(Math.max(...heap) - heap[0]).toBeLessThan(5e6);
  });

  test("both are destroyed when the consumer breaks", async () => {
    const [a, b] = [lines(1e6, 2), lines(1e6, 3)];
    await drain(join(a, b), 5);
    expect([a.destroyed, b.destroyed]).toEqual([true, true]);
  });

  test.each([0, 100])("both are destroyed when one fails at line %i", async (failAt) => {
    const [a, b] = [lines(1e6, 2, failAt), lines(1e6, 3)];
    await expect(drain(join(a, b))).rejects.toThrow("disk failed");
    expect([a.destroyed, b.destroyed]).toEqual([true, true]);
  });

  test("a file that does not open ends the join, though the other stream is idle", async () => {
    const idle = new PassThrough();
    await expect(
      drain(join(idle, createReadStream(new URL("no-such-file", import.meta.url)))),
    ).rejects.toThrow("ENOENT");
    expect(idle.destroyed).toBe(true);
  });
});
