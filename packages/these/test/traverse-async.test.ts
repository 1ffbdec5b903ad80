import { getEventListeners } from "node:events";
import { createReadStream } from "node:fs";
import { PassThrough, Readable } from "node:stream";
import { setImmediate as tick } from "node:timers/promises";
import { alignSortedAsync } from "@scope/these";
import * as O from "@scope/these/outcome";
import { type Outcome, fail, ok, warn } from "@scope/these/outcome";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";

// Vitest fails the run on any unhandled rejection.

type Sample = Outcome<number, number>;
type Twins = [name: string, typeof O.traverse, typeof O.traverseAsync, stops: boolean];

const TWINS: Twins[] = [
  ["traverseAsync", O.traverse, O.traverseAsync, true],
  ["validateAsync", O.validate, O.validateAsync, false],
  ["upToFailureAsync", O.upToFailure, O.upToFailureAsync, true],
  ["salvageAsync", O.salvage, O.salvageAsync, false],
];

const script = fc.array(fc.constantFrom("ok", "ok", "ok", "ok", "warn", "warn", "fail", "throw"), {
  maxLength: 12,
});

function play(kind: string, i: number): Sample {
  if (kind === "throw") throw new Error(`item ${i}`);
  return kind === "ok" ? ok(i) : kind === "warn" ? warn(i, i, -i) : fail(i);
}

const settle = async (work: () => unknown) => (await Promise.allSettled([Promise.resolve().then(work)]))[0];

/** Counts upwards for ever, and records what is done to it. */
function counter() {
  const state = { reads: 0, closed: false };
  function* sync() {
    try {
      for (;;) yield state.reads++;
    } finally {
      state.closed = true;
    }
  }
  async function* async() {
    yield* await Promise.resolve(sync());
  }
  return { state, sync, async };
}

/** Calls that wait until the test ends them. */
function gates() {
  const calls: { resolve: (outcome: Sample) => void; reject: (error: Error) => void }[] = [];
  return { calls, f: () => new Promise<Sample>((resolve, reject) => calls.push({ resolve, reject })) };
}

describe.each(TWINS)("%s", (name, twin, traversal, stops) => {
  test("gives what its twin does, in any finishing order, and leaves nothing running", async () => {
    const concurrencies = fc.constantFrom(undefined, 1, 2, 3, 8, Infinity);
    await fc.assert(
      fc.asyncProperty(
        fc.scheduler(),
        script,
        concurrencies,
        fc.boolean(),
        fc.boolean(),
        async (s, kinds, concurrency, streams, breaks) => {
          function* items() {
            yield* kinds;
            if (breaks) throw new Error("source");
          }
          async function* slowly() {
            for (const item of items()) yield await s.schedule(Promise.resolve(item));
          }
          const seen = { running: 0, most: 0, ended: false, late: 0 };
          const f = async (kind: string, i: number) => {
            if (seen.ended) seen.late++;
            seen.most = Math.max(seen.most, ++seen.running);
            await s.schedule(Promise.resolve());
            seen.running--;
            seen.ended ||= kind === "throw" || (stops && kind === "fail");
            return play(kind, i);
          };
          const [result, running] = await s.waitFor(
            settle(() => traversal(streams ? slowly() : items(), f, { concurrency })).then((r) => [
              r,
              seen.running,
            ]),
          );
          await s.waitIdle();
          expect(result).toStrictEqual(await settle(() => twin(items(), play)));
          expect([running, seen.late]).toEqual([0, 0]);
          expect(seen.most).toBeLessThanOrEqual(concurrency ?? 1);
        },
      ),
      { numRuns: 300 },
    );
  });

  test.each(["sync", "async"] as const)(
    "reads a %s source only as calls can start, and closes it on an abort",
    async (kind) => {
      const [source, { calls, f }, controller] = [counter(), gates(), new AbortController()];
      const settled = vi.fn();
      const result = settle(() =>
        traversal(source[kind](), f, { concurrency: 3, signal: controller.signal }),
      );
      void result.then(settled);
      await tick();
      expect([source.state.reads, calls.length]).toEqual([3, 3]);
      calls[1].resolve(ok(1));
      await tick();
      expect([source.state.reads, calls.length]).toEqual([4, 4]);

      controller.abort("enough");
      calls[0].reject(new Error("aborted too"));
      calls[2].resolve(ok(2));
      await tick();
      expect([source.state, calls.length]).toEqual([{ reads: 4, closed: true }, 4]);
      expect(settled).not.toHaveBeenCalled();
      calls[3].resolve(ok(3));
      expect(await result).toEqual({ status: "rejected", reason: "enough" });
      expect(getEventListeners(controller.signal, "abort")).toEqual([]);
    },
  );

  test("a generator has closed by the time of a rejection, even in the middle of a read", async () => {
    for (let concurrency = 1; concurrency < 6; concurrency++) {
      const source = counter();
      const f = async (n: number) => play(await Promise.resolve(n === 4 ? "throw" : "ok"), n);
      const closed = await traversal(source.async(), f, { concurrency }).catch(() => source.state.closed);
      expect(closed).toBe(true);
    }
  });

  test("a signal that has aborted starts nothing, and closes the source", async () => {
    const [stream, f] = [Readable.from([1, 2]), vi.fn(ok)];
    await expect(traversal(stream, f, { signal: AbortSignal.abort("late") })).rejects.toBe("late");
    expect([stream.destroyed, f.mock.calls]).toEqual([true, []]);
  });

  test("concurrency is a whole number from 1", async () => {
    for (const concurrency of [0, -1, 1.5, NaN, -Infinity])
      await expect(traversal([1], ok, { concurrency })).rejects.toThrow(
        new RangeError(`Outcome.${name}: concurrency must be a whole number, 1 or more, got ${concurrency}`),
      );
  });

  test("its twin names it when given something async", () => {
    expect(() => twin([1], (() => Promise.resolve(ok(1))) as never)).toThrow(`use ${name}`);
    expect(() => twin(counter().async() as never, ok)).toThrow(`use ${name}`);
  });
});

test("a failure that is returned at once stops the very next read", async () => {
  const source = counter();
  expect(
    await O.traverseAsync(source.sync(), (n) => (n === 2 ? fail(n) : ok(n)), { concurrency: 8 }),
  ).toStrictEqual(fail(2));
  expect(source.state).toEqual({ reads: 3, closed: true });
});

test("a failure to close is thrown, unless it would hide another error", async () => {
  const source: Iterable<number> = {
    [Symbol.iterator]: () => ({
      next: () => ({ value: 1 }),
      return() {
        throw new Error("close failed");
      },
    }),
  };
  await expect(O.traverseAsync(source, () => fail(1))).rejects.toThrow("close failed");
  await expect(O.traverseAsync(source, () => play("throw", 0))).rejects.toThrow("item 0");
});

test("many items overflow no stack", async () => {
  const { left, right } = await O.salvageAsync(new Uint8Array(2e5), (n, i) => warn(n, i), {
    concurrency: Infinity,
  });
  expect([left?.length, right.length]).toEqual([2e5, 2e5]);
});

describe("Node streams", () => {
  const thisFile = () =>
    createReadStream(new URL(import.meta.url), { highWaterMark: 64, encoding: "latin1" });

  test("a file's chunks keep their order", async () => {
    const { right } = await O.salvageAsync<string, never, string>(
      thisFile(),
      async (chunk, i) => {
        for (let turn = i % 4; turn > 0; turn--) await tick();
        return ok(chunk);
      },
      { concurrency: 8 },
    );
    expect(right).toEqual(await thisFile().toArray());
  });

  test.each([1, 4])("a failure destroys the stream, with %i calls at once", async (concurrency) => {
    const stream = thisFile();
    const result = await O.upToFailureAsync(stream, (_, i) => tick(i === 2 ? fail("e") : ok(i)), {
      concurrency,
    });
    expect([result, stream.destroyed, stream.readableEnded]).toStrictEqual([warn([0, 1], "e"), true, false]);
  });

  test("a stream's error rejects", async () => {
    await expect(
      O.salvageAsync(createReadStream(new URL("no-such-file", import.meta.url)), ok),
    ).rejects.toThrow("ENOENT");
  });

  test("an idle stream holds up neither a failure nor an abort", async () => {
    const [a, b, controller] = [new PassThrough(), new PassThrough(), new AbortController()];
    a.write("one chunk");
    expect(await O.traverseAsync(a, () => tick(fail("e")), { concurrency: 2 })).toStrictEqual(fail("e"));
    setImmediate(() => controller.abort("timed out"));
    await expect(O.salvageAsync(b, ok, { signal: controller.signal })).rejects.toBe("timed out");
    expect([a.destroyed, b.destroyed]).toEqual([true, true]);
  });
});

describe("web streams", () => {
  function idle(...chunks: number[]) {
    const cancel = vi.fn();
    const stream = new ReadableStream<number>({
      start: (c) => chunks.forEach((chunk) => c.enqueue(chunk)),
      cancel,
    });
    return { stream, state: () => ({ cancelled: cancel.mock.calls.length, locked: stream.locked }) };
  }
  const released = { cancelled: 1, locked: false };

  test.each([1, 2])("a failure cancels an idle one, with %i calls at once", async (concurrency) => {
    const { stream, state } = idle(1);
    expect(await O.traverseAsync(stream, () => tick(fail("e")), { concurrency })).toStrictEqual(fail("e"));
    expect(state()).toEqual(released);
  });

  test("so does an abort, before the first read or during one", async () => {
    const [a, b, controller] = [idle(), idle(), new AbortController()];
    await expect(O.salvageAsync(a.stream, ok, { signal: AbortSignal.abort("late") })).rejects.toBe("late");
    setImmediate(() => controller.abort("timed out"));
    await expect(O.salvageAsync(b.stream, ok, { signal: controller.signal })).rejects.toBe("timed out");
    expect([a.state(), b.state()]).toEqual([released, released]);
  });

  test("so does a failure on the other side of a join", async () => {
    const { stream, state } = idle();
    const broken = new ReadableStream<number>({ pull: (c) => c.error(new Error("reset")) });
    await expect(alignSortedAsync(stream, broken, (a, b) => a - b).next()).rejects.toThrow("reset");
    expect([state(), broken.locked]).toEqual([released, false]);
  });

  test("an abort passes its reason to cancel", async () => {
    const [cancel, controller] = [vi.fn(), new AbortController()];
    const result = O.traverseAsync(new ReadableStream({ cancel }), ok, { signal: controller.signal });
    controller.abort("enough");
    await expect(result).rejects.toBe("enough");
    expect(cancel.mock.calls).toEqual([["enough"]]);
  });

  test("one branch of a tee does not wait for the other", async () => {
    const branch = () => idle(1, 2).stream.tee()[0];
    async function* wrapped() {
      yield* branch();
    }
    for (const source of [branch(), wrapped()]) {
      const controller = new AbortController();
      const aborting = (n: number) => (controller.abort("enough"), ok(n));
      await expect(O.traverseAsync(source, aborting, { signal: controller.signal })).rejects.toBe("enough");
    }
    expect(await O.traverseAsync(branch(), () => fail("e"))).toStrictEqual(fail("e"));
    const [joined, [mine, other]] = [[] as unknown[], idle(1, 2).stream.tee()];
    for await (const t of alignSortedAsync(mine, [1], (a, b) => a - b)) if (joined.push(t.tag)) break;
    expect([joined, (await other.getReader().read()).value]).toEqual([["Both"], 1]);
  });

  test("a source with a reader and an iterator of its own is read by its iterator", async () => {
    const lines = () => Readable.from(["a", "b"])[Symbol.asyncIterator]();
    const sources = [
      { getReader: () => idle(1).stream.getReader(), [Symbol.asyncIterator]: lines },
      { getReader: () => idle(1).stream.getReader(), [Symbol.iterator]: () => ["a", "b"].values() },
      Object.assign(idle(1).stream, { [Symbol.asyncIterator]: lines }),
    ];
    for (const source of sources)
      expect(await O.traverseAsync(source as AsyncIterable<unknown>, ok)).toStrictEqual(ok(["a", "b"]));
  });

  test("one with a reader alone, as in Safari, is read by that", async () => {
    const source = { getReader: () => idle(1).stream.getReader() };
    expect(await O.traverseAsync(source as never, (n) => fail(n))).toStrictEqual(fail(1));
  });

  test("one that ends gives every chunk, and is unlocked", async () => {
    const stream = new ReadableStream<number>({
      start(c) {
        for (const chunk of [1, 2, 3]) c.enqueue(chunk);
        c.close();
      },
    });
    expect([await O.traverseAsync(stream, (n) => tick(ok(n))), stream.locked]).toStrictEqual([
      ok([1, 2, 3]),
      false,
    ]);
  });
});

describe("promises that have started", () => {
  const started = (first: Sample) => [
    tick().then(() => tick(first)),
    Promise.reject<Sample>(new Error("soon")),
  ];

  test.each(TWINS)("%s rejects, and leaves none unhandled", async (_, _twin, traversal) => {
    await expect(traversal(started(ok(1)), (p) => p)).rejects.toThrow("soon");
    await expect(traversal(new Set(started(ok(1))), (p) => p)).rejects.toThrow("soon");
    await expect(traversal(new Map(started(ok(1)).entries()), ([, p]) => p)).rejects.toThrow("soon");
  });

  test("nor one that a failure stops short of", async () => {
    expect(await O.traverseAsync(started(fail(1)), (p) => p)).toStrictEqual(fail(1));
  });

  test("a lazy one is not started before its turn", async () => {
    const then = vi.fn();
    await O.traverseAsync([{ then }, Object.assign(Promise.resolve(), { then })], () => fail(1));
    expect(then).not.toHaveBeenCalled();
  });
});
