import { afterEach, expect, test, vi } from "vitest";
import { bestFigures } from "../harness/figures.js";
import { replayed } from "../harness/measure.js";
import { markdown } from "../harness/report.js";
import { worstWithin } from "../harness/targets.js";
import { report } from "../sweep/report.js";

afterEach(() => vi.restoreAllMocks());

/** Replays calls that take the given milliseconds in each pass, on a clock that is not real. */
function replay(passes: number[][]) {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => now);
  return replayed({
    pass: (clock) =>
      passes.shift()?.forEach((time, i) => clock(() => (now += time), i === 0 ? "sync" : undefined)),
    digest: () => "same",
    milliseconds: 0,
  });
}

test("a stray pause is not the worst call, but a call that is always slow is", async () => {
  const passes = [
    [1, 90, 9],
    [70, 2, 10],
    [1, 2, 80],
  ];
  expect(await replay(passes)).toEqual({
    value: 4e6,
    worst: 9e6,
    parts: { sync: { value: 1e6 } },
    digest: "same",
  });
});

test("passes that make different calls are refused", () => {
  expect(() => replay([[1, 1], [1]])).toThrow("2 calls, and the next 1");
});

test("a table shows the worst beside the mean, each from its best round", () => {
  const figures = bestFigures([
    ["ours", { value: 10, worst: 90, parts: { sync: { value: 3 } }, digest: 0 }],
    ["ours", { value: 12, worst: 60, digest: 0 }],
    ["peer", { value: 20, worst: 25, digest: 0 }],
  ]);
  const rows = [{ name: "row", contenders: {}, parts: ["sync"], targets: [worstWithin("peer", 2)] }];
  expect(markdown({ title: "T", method: "M", unit: "time", rows }, [figures]).split("\n").slice(-2)).toEqual([
    "| row | 10 ns (worst 60 ns) | 20 ns (worst 25 ns) | **missed:** worst call 0.42× (target ≥ 0.5×) |",
    "| … sync | 3 ns | – |  |",
  ]);
});

test("the sweep lists every slow case, even if only its worst query is slow, and publishes the slowest ten", () => {
  const rows = Array.from({ length: 12 }, (_, i) => ({ name: `map ${i}`, contenders: {}, parts: ["query"] }));
  const taking = (worst: number) => ({ value: 0, parts: { query: { value: 10, worst } }, digest: 0 });
  const figures = rows.map((_, i) =>
    bestFigures([
      ["plain", taking(20)],
      ["ours", taking(50 + i)],
      ["ours, precomputed", taking(20)],
    ]),
  );
  const listed = (published: boolean) => report(rows, figures, published).match(/map \d+[^|]*(?= \|)/g);
  const slowestFirst = rows.map(({ name }) => name).reverse();
  expect(listed(false)).toEqual(slowestFirst);
  expect(listed(true)).toEqual(slowestFirst.slice(0, 10));
  expect(report(rows, figures, true)).toContain("In 12 of 24 cases");
});
