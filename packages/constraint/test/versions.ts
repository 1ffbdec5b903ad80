// Dicts beside their models, for the tests of ranges and of changes.
import { ordNumber } from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import fc from "fast-check";
import { MAX_WIDTH, MIN_WIDTH, type Node, isLeaf, sizeOf, widthOf } from "../src/internal/tree/node.js";

export type Entry = readonly [number, number];

export interface Version {
  readonly dict: Dict.Dict<number, number>;
  readonly model: readonly Entry[];
}

/** Trees of one to four levels. */
export const sizes = fc.oneof(fc.nat(70), fc.nat(3000), fc.constant(34_000));

export function evens(size: number): Version {
  const model = Array.from({ length: size }, (_, i): Entry => [2 * i, 0]);
  return { dict: Dict.fromList(model, ordNumber), model };
}

/** Runs of neighbouring keys, set or removed, often at either end. */
export const edits = fc.array(
  fc.record({
    percent: fc.oneof(fc.nat(100), fc.constantFrom(0, 100)),
    length: fc.oneof(fc.nat(3), fc.nat(600)),
    value: fc.option(fc.nat(2), { freq: 2 }),
  }),
  { maxLength: 4 },
);

export function edited(
  { dict, model }: Version,
  runs: typeof edits extends fc.Arbitrary<infer R> ? R : never,
): Version {
  const entries = new Map(model);
  for (const { percent, length, value } of runs) {
    const middle = model.at(Math.floor(((model.length - 1) * percent) / 100))?.[0] ?? 0;
    for (let key = middle - (length >> 1), left = length; left > 0; key++, left--) {
      dict = value === null ? Dict.remove(dict, key) : Dict.insert(dict, key, value);
      if (value === null) entries.delete(key);
      else entries.set(key, value);
    }
  }
  return { dict, model: [...entries].sort((a, b) => a[0] - b[0]) };
}

/** The height of a tree, or NaN unless it is balanced, with true sizes and with nodes within their widths. */
function heightOf(node: Node<number, number>, isRoot: boolean): number {
  const fewest = !isRoot ? MIN_WIDTH : isLeaf(node) ? 0 : 2;
  if (widthOf(node) < fewest || widthOf(node) > MAX_WIDTH) return NaN;
  if (isLeaf(node)) return 0;
  const heights = node.children.map((child) => heightOf(child, false));
  const sound =
    heights.every((height) => height === heights[0]) &&
    node.keys.length === heights.length - 1 &&
    node.size === node.children.reduce((sum, child) => sum + sizeOf(child), 0);
  return sound ? heights[0] + 1 : NaN;
}

export function faultOf({ dict, model }: Version): string | undefined {
  if (Number.isNaN(heightOf((dict as unknown as { root: Node<number, number> }).root, true)))
    return "unbalanced";
  const keys = Dict.keys(dict);
  const same =
    keys.length === model.length && model.every(([k, v], i) => keys[i] === k && Dict.get(dict, k) === v);
  return same ? undefined : "wrong entries";
}
