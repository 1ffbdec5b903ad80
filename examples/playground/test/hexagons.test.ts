// The editor on hexagons.
import { beforeEach, expect, test } from "vitest";
import {
  ROOM,
  attribute,
  boxOf,
  button,
  exported,
  keys,
  load,
  page,
  press,
  reload,
  saved,
  settled,
  text,
} from "./driver.js";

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
  await page.getByLabel("Hexagons").check();
  await keys("2", "4");
  await dragSpots(centre(1, 1));
  expect(await exported()).toBe("@#~#.\n#~###\n####>\n");
});

test("a one-way stroke straight down points down, though it changes columns", async () => {
  await press("One-way");
  await dragSpots([2.25, 0.5], [2.25, 2.3]);
  expect(await exported()).toBe("@.↓..\n.↓...\n..↓.>\n");
});

test("the options that need squares wait for them", async () => {
  await page.getByLabel("Squares", { exact: true }).check();
  for (const label of ["Smooth", "2×2"]) await page.getByLabel(label).check();
  await page.getByLabel("Hexagons").check();
  expect([await page.getByLabel("Smooth").isDisabled(), await text("#cost")]).toEqual([
    true,
    "5 steps, cost 5.0",
  ]);
  await press("Undo");
  expect(await page.getByLabel("Squares", { exact: true }).isChecked()).toBe(true);
  expect(await text("#code")).toMatch(/size: 2[^]*smooth/);
});

test("the grid stays with the level, through a reload, a file, Rotate and a game", async () => {
  // Only hexagons have a way through.
  await load("slant.txt", "@##\n.##\n#>#");
  await page.getByLabel("Hexagons").check();
  const state = async () => [await text("#cost"), await page.getByLabel("Hexagons").isChecked()];
  const onHexagons = ["2 steps, cost 2.0", true];
  await reload();
  expect(await state()).toEqual(onHexagons);
  const file = await saved();
  await press("The keep");
  expect(await page.getByLabel("Hexagons").isChecked()).toBe(false);
  await load("slant.json", file);
  await press("Play");
  expect([await text("#cost"), await button("Down").isVisible()]).toEqual([onHexagons[0], false]);
  await press("Down right");
  await keys("c");
  expect(await text("#ending")).toBe("You reached the goal.");
  await press("Edit");
  for (let turns = 0; turns < 4; turns++) {
    await press("Rotate");
    expect(await state()).toEqual(onHexagons);
  }
  expect(await saved()).toBe(file);
});

test("a rotated level has the same hexagons after a look at squares, and a reload there", async () => {
  await press("Rotate");
  const before = [await text("#cost"), await saved()];
  await page.getByLabel("Squares", { exact: true }).check();
  await reload();
  await page.getByLabel("Hexagons").check();
  expect([await text("#cost"), await saved()]).toEqual(before);
});
