// Inputs that must not exhaust the memory. Each runs in a process of its own, with a heap too small to hide it.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import * as M from "@scope/matrix";
import { line } from "@scope/matrix/game";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

const PATIENCE_MS = 120_000;
const library = buildSync({
  stdin: {
    contents: `export * from "@scope/matrix"; export * from "@scope/matrix/game"; export { ordNumber } from "@scope/constraint";`,
    resolveDir: fileURLToPath(new URL(".", import.meta.url)),
  },
  tsconfig: fileURLToPath(new URL("../../../tsconfig.json", import.meta.url)),
  bundle: true,
  globalName: "M",
  write: false,
}).outputFiles[0].text;

/** What each expression gives or throws, as text. */
function under(megabytes: number, ...expressions: string[]) {
  const steps = expressions.map(
    (code) => `try { console.log(String(${code})); } catch (e) { console.log(String(e)); }`,
  );
  const input = [library, ...steps].join("\n");
  return execFileSync(process.execPath, [`--max-old-space-size=${megabytes}`], { input, encoding: "utf8" })
    .trimEnd()
    .split("\n");
}

test("an endless iterable meets the limit", { timeout: PATIENCE_MS }, () => {
  const endless = (item: string) => `(function* () { for (let i = 0; ; i++) yield ${item}; })()`;
  expect(
    under(
      2048,
      `M.rowVector(${endless("i")})`,
      `M.colVector(${endless('i % 2 ? "#" : "."')})`,
      `M.getMany(M.repeat(9, 9, 0), ${endless("[1, 1]")})`,
    ),
  ).toEqual([
    "RangeError: Matrix.rowVector: the items are over the limit of 67108864 cells",
    "RangeError: Matrix.colVector: the items are over the limit of 67108864 cells",
    "RangeError: Matrix.getMany: the points are over the limit of 67108864",
  ]);
});

test("too many lines are refused before any is kept", { timeout: PATIENCE_MS }, () => {
  expect(under(512, 'M.fromText("#\\n".repeat(2 ** 26 + 1))')).toEqual([
    "RangeError: Matrix.fromText: size 1×67108865 is over the limit of 67108864 cells",
  ]);
});

test("a long matrix with no cells takes little memory", { timeout: PATIENCE_MS }, () => {
  const tall = "M.fromJSON({ width: 0, height: 2 ** 26, cells: [] })";
  const wide = `M.transpose(${tall})`;
  expect(
    under(
      32,
      `M.rows(${tall})`,
      `M.toText(${tall}).length`,
      `M.size(M.sortRows(${tall}, M.ordNumber))`,
      `M.size(M.sortCols(${wide}, M.ordNumber))`,
      `M.size(M.evolve(${wide}, () => 0))`,
      `M.size(M.dropRows(M.flipY(${tall}), 1))`,
      `M.regions(${tall}, () => true).length`,
    ),
  ).toEqual([
    "RangeError: Matrix.rows: size 0×67108864 is over the limit of 1048576 empty lines",
    "67108863",
    "0,67108864",
    "67108864,0",
    "67108864,0",
    "0,67108863",
    "0",
  ]);
});

test("small work on the largest matrix takes little memory", { timeout: PATIENCE_MS }, () => {
  const m = "M.set(M.repeat(8192, 8192, 0), 9, 9, 1)";
  expect(
    under(
      32,
      `M.get(M.floodFill(${m}, [9, 9], 2), 9, 9)`,
      `[...M.crop(${m}, 8, 9, 3, 1, 0)]`,
      `M.map(${m}, ${m})`,
    ),
  ).toEqual(["2", "0,1,0", "TypeError: Matrix.map: the callback must be a function, got a matrix"]);
});

test("the real limits lie where the docs say", () => {
  expect(M.size(M.repeat(2 ** 26, 1, 0))).toEqual([2 ** 26, 1]);
  expect(M.rows(M.repeat(0, 2 ** 20, 0))).toHaveLength(2 ** 20);
  expect(() => line([0, 0], [2 ** 24, 0])).toThrow("over the limit of 16777216 points");
});

test("a list that would fill the memory is refused before it is made", { timeout: PATIENCE_MS }, () => {
  expect(under(32, "M.line([0, 0], [6e7, 1])", "M.toIndexedList(M.repeat(8192, 8192, 0))")).toEqual([
    "RangeError: Matrix.line: the result is over the limit of 16777216 points",
    "RangeError: Matrix.toIndexedList: the result is over the limit of 16777216 points",
  ]);
});
