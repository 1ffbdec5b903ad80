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
    "| row | 100 ns | 2.5 µs | 150 ns | **missed:** 1.50× the speed of fast (target ≥ 2×); 0.67× the time of fast (target ≤ 1×); 25.0× the speed of slow |",
  );
  expect(() => faster(["typo"], 1)({ ours: 1 })).toThrow('"typo"');
  expect([quantity(1000, "bytes"), quantity(16_384, "bytes")]).toEqual(["1000 B", "16 KB"]);
});
