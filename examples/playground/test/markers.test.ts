// Dragging the player and the goal.
import { expect, test } from "vitest";
import {
  ROOM,
  drag,
  exported,
  keys,
  load,
  page,
  placeOf,
  press,
  saved,
  text,
  touch,
  usePhone,
} from "./driver.js";

test("a drag moves the player or the goal under every tool, draws nothing, and is one step to undo", async () => {
  await load("room.txt", ROOM);
  for (const tool of "123456789") {
    await keys(tool);
    await drag([0, 0], [2, 1], 3);
    await drag([4, 2], [4, 0], 3);
    expect([tool, await exported()]).toEqual([tool, "....>\n..@..\n.....\n"]);
    await keys("Control+z", "Control+z");
    expect(await text("#cost")).toBe("4 steps, cost 4.8");
  }
});

test("a drag is not joined to the stroke before it, and stops at the edge of the map", async () => {
  await load("room.txt", ROOM);
  await drag([2, 0]);
  await drag([0, 0], [-2, 5], 3);
  expect(await exported()).toBe("..#..\n.....\n@...>\n");
  await press("Undo");
  expect(await exported()).toBe("@.#..\n.....\n....>\n");
});

test("a click on a marker draws nothing, and can clear the tile under it", async () => {
  await load("room.txt", ROOM);
  for (const tool of "1247") {
    await keys(tool);
    await drag([0, 0]);
    await drag([4, 2]);
  }
  expect(await saved()).toContain(JSON.stringify(Array(15).fill("floor")));
  await keys("2");
  await drag([1, 0], [0, 0]);
  await keys("3");
  await drag([0, 0]);
  expect(await saved()).toContain('["floor","water",');
});

test("a stroke draws nothing while it is off the board", async () => {
  await load("room.txt", ROOM);
  for (const [i, [x, y]] of [
    [1, 1],
    [1, -1],
    [3, -1],
    [3, 1],
  ].entries()) {
    const place = await placeOf(x, y);
    await page.mouse.move(place.x, place.y, { steps: 4 });
    if (i === 0) await page.mouse.down();
  }
  await page.mouse.up();
  expect(await exported()).toBe("@#.#.\n.#.#.\n....>\n");
});

test("a large player is held by the cell that was grabbed", async () => {
  await load("room.txt", ROOM);
  await page.getByLabel("2×2").check();
  await drag([1, 1], [2, 2], 3);
  expect(await exported()).toBe(".....\n.@...\n....>\n");
});

test("a finger moves a marker, even if it lands just beside it", async () => {
  await usePhone(390, 664);
  const { x, y } = await placeOf(2, 2);
  await touch([{ x: x + 10, y }], [await placeOf(6, 3)], [await placeOf(9, 3)]);
  expect(await text("#code")).toContain("findPath([9, 3], [36, 16]");
  expect(await text("#redrawn")).toBe("0 cells");
});

test("in a game, a drag from the player only pans", async () => {
  await load("room.txt", ROOM);
  await press("Play");
  await drag([0, 0], [2, 1], 3);
  expect([await text("#turn"), await text("#cost")]).toEqual(["0", "6 steps, cost 6.0"]);
});
