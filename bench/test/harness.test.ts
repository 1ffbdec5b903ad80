import { expect, test } from "vitest";
import { markdown, quantity } from "../harness/report.js";
import type { Table } from "../harness/suite.js";
import { faster, within } from "../harness/targets.js";

test("a target is judged against the fastest peer, and a loss is shown as one", () => {
  const targets = [faster(["slow", "fast"], 2), within("fast", 1), faster(["slow"])];
  const table: Table = {
    title: "T",
    method: "M",
    unit: "time",
    rows: [{ name: "row", contenders: {}, targets }],
  };
  expect(
    markdown(table, [{ ours: 100, slow: 2500, fast: 150 }])
      .split("\n")
      .at(-1),
  ).toBe(
    "| row | 100 ns | 2.5 µs | 150 ns | **missed:** 1.50× the speed of fast (target ≥ 2×); 1.50× the speed of fast (target ≥ 1×); 25.0× the speed of slow |",
  );
  expect(() => faster(["typo"], 1)({ ours: 1 })).toThrow('"typo"');
  expect([quantity(1000, "bytes"), quantity(16_384, "bytes")]).toEqual(["1000 B", "16 KB"]);
});

test("the published table keeps every ratio, a loss too, and drops the targets", () => {
  const table: Table = {
    title: "T",
    method: "M",
    unit: "time",
    rows: [{ name: "row", contenders: {}, targets: [faster(["peer (safe)"], 2), within("peer (safe)")] }],
    summary: () => [{ text: "It grows 3× (target: O(log n), or 2×) from small (1) to large.", met: false }],
  };
  const figures = [{ ours: 200, "peer (safe)": 100 }];
  expect(markdown(table, figures, true).split("\n").slice(-3)).toEqual([
    "| row | 200 ns | 100 ns | 0.50× the speed of peer (safe); 0.50× the speed of peer (safe) |",
    "",
    "It grows 3× from small (1) to large.",
  ]);
  expect(markdown(table, figures).match(/missed/g)).toHaveLength(2);
});

test("a verdict that is only a target is not published, nor its empty column", () => {
  const targets = [() => ({ text: "target ≤ 1 KB", met: true })];
  const table: Table = {
    title: "T",
    method: "M",
    unit: "bytes",
    rows: [{ name: "row", contenders: {}, targets }],
  };
  expect(markdown(table, [{ ours: 900 }], true)).toMatch(/\n\| row \| 900 B \|$/);
});
