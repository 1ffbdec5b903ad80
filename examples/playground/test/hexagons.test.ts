// The editor on hexagons.
import { beforeEach, expect, test } from "vitest";
import { ROOM, attribute, boxOf, exported, keys, load, page, press, settled, text } from "./driver.js";

beforeEach(async () => {
  await load("room.txt", ROOM);
  await page.getByLabel("Hexagons").check();
});

/** Drags between two spots of the room, which are measured in widths of a hexagon. */
async function dragSpots(from: number[], to = from) {
  await settled();
  const box = await boxOf("#board");
  const at = ([x, y]: number[]) => [box.x + (x * box.width) / 5.5, box.y + (y * box.width) / 5.5] as const;
  await page.mouse.move(...at(from));
  await page.mouse.down();
  await page.mouse.move(...at(to), { steps: 8 });
  await page.mouse.up();
}

const centre = (x: number, y: number) => [x + 0.5 + (y % 2) / 2, (2 + 3 * y) / Math.sqrt(12)];

test("the route and the range take six directions, and every cell is drawn as a hexagon", async () => {
  await page.getByLabel("Range").fill("1");
  await dragSpots(centre(0, 0), centre(2, 1));
  expect([await text("#cost"), await text("#in-range")]).toEqual(["2 steps, cost 2.0", "7 cells at cost 1"]);
  expect((await attribute("#range-edge", "d"))?.match(/M/g)).toHaveLength(18);
  const outlines = await page.locator("#hexagons").innerHTML();
  expect([outlines.match(/z/g)?.length, await page.locator("canvas").isVisible()]).toEqual([15, false]);
});

test("a click near a hexagon's tip draws on that hexagon", async () => {
  const [x, y] = centre(2, 1);
  await dragSpots([x, y - 0.52]);
  expect(await exported()).toBe("@....\n..#..\n....>\n");
});

test("a fill goes through the corners where only hexagons touch", async () => {
  await load("room.txt", "@#.#.\n#.###\n####>");
  await keys("2", "4");
  await dragSpots(centre(1, 1));
  expect(await exported()).toBe("@#~#.\n#~###\n####>\n");
});

test("a one-way stroke straight down points down, though it changes columns", async () => {
  await press("One-way");
  await dragSpots([2.25, 0.5], [2.25, 2.3]);
  expect(await exported()).toBe("@.↓..\n.↓...\n..↓.>\n");
});

test("the options that need squares wait for them, and a game is on squares", async () => {
  await page.getByLabel("Eight-way").check();
  for (const label of ["Smooth", "2×2"]) await page.getByLabel(label).check();
  await page.getByLabel("Hexagons").check();
  expect([await page.getByLabel("Smooth").isDisabled(), await text("#cost")]).toEqual([
    true,
    "5 steps, cost 5.0",
  ]);
  await press("Play");
  expect([await text("#cost"), await page.locator("canvas").isVisible()]).toEqual([
    "6 steps, cost 6.0",
    true,
  ]);
  await press("Edit");
  await page.getByLabel("Eight-way").check();
  expect(await text("#code")).toMatch(/size: 2[^]*smooth/);
});
