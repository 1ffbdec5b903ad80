// Counts the work that a call does, since tests never measure time.
import { Box } from "../../src/game/path/graph/box.js";
import { Graph } from "../../src/game/path/graph/graph.js";
import { ScanlineFill } from "../../src/game/path/components/scanline-fill.js";
import { NodeSet } from "../../src/game/path/graph/node-set.js";
import { Propagation } from "../../src/game/path/landmarks/propagation.js";
import { Footprint } from "../../src/game/path/rules/footprint.js";
import { KnownCosts } from "../../src/game/path/search/known-costs.js";
import { Search } from "../../src/game/path/search/search.js";
import { Links } from "../../src/game/path/graph/links.js";

/** The unit is about the time to expand one node. Filling or copying an array counts too, so clearing a whole map shows. */
export function effort(call: () => unknown) {
  let total = 0;
  const restores: (() => void)[] = [];

  /** `charge` gets the object and the arguments before each call, and gives a function that prices the call after it. */
  function watch<T extends object>(
    owner: T,
    name: keyof T,
    charge: (self: T, args: unknown[]) => (result: unknown) => number,
  ) {
    const original = owner[name] as (...args: unknown[]) => unknown;
    owner[name] = function (this: T, ...args: unknown[]) {
      const price = charge(this, args);
      const result = original.apply(this, args);
      total += price(result);
      return result;
    } as T[keyof T];
    restores.push(() => (owner[name] = original as T[keyof T]));
  }
  const ownCount = (self: { effort: number }) => {
    const before = self.effort;
    return () => self.effort - before;
  };

  watch(Search.prototype, "advance", ownCount);
  watch(ScanlineFill.prototype, "advance", ownCount);
  watch(Propagation.prototype, "spread", () => Number);
  watch(
    KnownCosts.prototype,
    "clear",
    ({ count }) =>
      () =>
        count / 16,
  );
  watch(NodeSet.prototype, "mark", () => () => 1 / 4);
  watch(Graph.prototype, "eachLink", () => () => 1 / 4);
  watch(Links.prototype, "end", () => () => 1 / 4);
  watch(Box.prototype, "distance", () => () => 1 / 16);
  watch(
    Footprint.prototype,
    "eachPositionOver",
    ({ area }, [cells]) =>
      () =>
        area * (cells as number[]).length,
  );
  const typedArray = Object.getPrototypeOf(Float64Array.prototype) as Float64Array;
  for (const name of ["fill", "slice"] as const)
    watch(
      typedArray,
      name,
      ({ length }) =>
        () =>
          length / 16,
    );
  try {
    call();
  } finally {
    for (const restore of restores) restore();
  }
  return total;
}
