import * as M from "@scope/matrix";
import { expect, test } from "vitest";
import { type Colonist, createColony, positionAt, tick } from "../colony/colony.js";
import { COSTS } from "../colony/land.js";

test("colonists do every kind of errand, on both floors, and never stand in a wall or on each other", () => {
  const colony = createColony({ size: 128, colonists: 30 });
  const start = colony.map;
  const seen = new Set<string>();
  for (let i = 0; i < 300; i++) {
    const before = colony.colonists.map(({ at }) => at);
    tick(colony);
    const { map, colonists } = colony;
    expect(new Set(colonists.map(({ at }) => at.join())).size).toBe(30);
    expect(colonists.filter(({ at }) => COSTS[M.get(map, ...at) ?? "#"] === Infinity)).toEqual([]);
    expect(colonists.map(({ trail }) => [trail[0], trail.at(-1)]).join()).toBe(
      colonists.map(({ at }, n) => [before[n], at]).join(),
    );
    colonists.forEach(({ at, trail }, n) => {
      const [dx, dy] = [at[0] - before[n][0], at[1] - before[n][1]];
      if (Math.abs(dx) === 64) seen.add(dx > 0 ? "down the stairs" : "up the stairs");
      if (trail.length === 2 && dx * dy !== 0 && Math.abs(dx) !== Math.abs(dy)) seen.add("at any angle");
    });
  }
  expect([...seen].sort()).toEqual(["at any angle", "down the stairs", "up the stairs"]);
  expect(Math.min(...Object.values(colony.done))).toBeGreaterThan(20);
  const edits = M.changes(start, colony.map).map(([x, y, tile]) => `${String(M.get(start, x, y))}${tile}`);
  // The first tick shuts a door before this test starts to watch, and chance decides whether it opens again.
  expect(new Set(edits.filter((edit) => edit !== "+'"))).toEqual(new Set(["T.", "*_", "%_", "~=", "'+"]));
});

test("it runs at its full size, and the same seed gives the same game", () => {
  const [a, b] = [1, 2].map(() => {
    const colony = createColony({ colonists: 10 });
    for (let i = 0; i < 10; i++) tick(colony);
    return colony;
  });
  expect([M.width(a.map), M.height(a.map)]).toEqual([512, 512]);
  expect(a.colonists).toEqual(b.colonists);
});

test("a sprite slides along the waypoints at an even speed, and jumps at stairs", () => {
  const along = (...trail: M.Point[]) => {
    const colonist: Colonist = { at: trail[trail.length - 1], trail, errand: "rest", sites: [], path: [] };
    return [0, 0.25, 0.75, 1].map((share) => positionAt(colonist, share)).join(" ");
  };
  expect(along([0, 0], [3, 4], [8, 4])).toBe("0,0 1.5,2 5.5,4 8,4");
  expect(along([1, 1], [65, 1])).toBe("65,1 65,1 65,1 65,1");
  expect(along([2, 2])).toBe("2,2 2,2 2,2 2,2");
});
