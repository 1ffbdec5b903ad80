// Unlike Node's own, these narrow no types, so they cannot hide a compile error.
import assert from "node:assert/strict";

export function same(actual: unknown, expected: unknown): void {
  assert.deepEqual(actual, expected);
}

export function throws(work: () => unknown, kind: new (...args: never[]) => Error): void {
  assert.throws(work, kind);
}
