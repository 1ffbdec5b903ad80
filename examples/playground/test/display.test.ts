// What the board shows: its layers, the theme, and the camera in a game.
import { expect, test } from "vitest";
import {
  attribute,
  boxOf,
  button,
  colourAt,
  floor,
  load,
  page,
  pixels,
  placeOf,
  settled,
  tapAfresh,
  usePhone,
} from "./driver.js";

test("sight, range and distance can each be turned off, and leave the others as they were", async () => {
  const layers = async () => [
    await attribute("#sight", "d"),
    await attribute("#range-edge", "d"),
    await pixels(),
  ];
  const all = await layers();
  for (const [i, label] of ["Sight", "Reachable", "Distance"].entries()) {
    await page.getByLabel(label).uncheck();
    const now = await layers();
    expect(now.map((layer, j) => layer === all[j])).toEqual([0, 1, 2].map((j) => j !== i));
    if (label === "Distance") expect(await colourAt(3, 3)).toEqual(await colourAt(36, 16));
    else expect(now[i]).toBe("");
    await page.getByLabel(label).check();
  }
  expect(await layers()).toEqual(all);
});

test("with distances off, a level of another size is drawn whole", async () => {
  await page.getByLabel("Distance").uncheck();
  await load("wide.txt", floor(60, 30));
  expect(await colourAt(59, 29)).toEqual(await colourAt(0, 0));
});

test("the page, the map and the legend follow the system's theme as it changes", async () => {
  const isBright = (colour: number[]) => Math.min(...colour) > 150;
  const background = (selector: string, pseudo?: string) =>
    page
      .locator(selector)
      .evaluate(
        (part, pseudo) => getComputedStyle(part, pseudo).backgroundColor.match(/\d+/g)?.map(Number) ?? [],
        pseudo,
      );
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    await expect.poll(async () => isBright(await colourAt(1, 1))).toBe(colorScheme === "light");
    expect(isBright(await background("body"))).toBe(colorScheme === "light");
    expect(await background("#legend li:text-is('Wall')", "::before")).toEqual(await colourAt(0, 0));
  }
});

test.each([
  [1280, 740],
  [390, 664],
  [664, 390],
])("at %i×%i, the zoom buttons cover no cell", async (width, height) => {
  await usePhone(width, height);
  const [zoom, view] = [await boxOf("#zoom"), await boxOf("#viewport")];
  expect(Math.max(zoom.x - view.x - view.width, zoom.y - view.y - view.height)).toBeGreaterThan(-0.5);
  expect([zoom.x + zoom.width <= width, zoom.y + zoom.height <= height]).toEqual([true, true]);
});

test("on a phone, the map fills the stage from the start of a game, and as the player walks", async () => {
  await usePhone(390, 664);
  const emptyMargin = async () => {
    await settled();
    const [map, stage] = [await boxOf("#board"), await boxOf("#viewport")];
    const [left, top] = [map.x - stage.x, map.y - stage.y];
    return Math.max(left, top, stage.width - left - map.width, stage.height - top - map.height);
  };
  await button("Play").tap();
  expect(await emptyMargin()).toBeLessThan(1);
  await button("Up").tap();
  expect(await emptyMargin()).toBeLessThan(1);
  await button("Edit").tap();
  await load("corner.txt", `>${".".repeat(99)}\n${`${".".repeat(100)}\n`.repeat(98)}${".".repeat(99)}@`);
  await tapAfresh("Play");
  expect(await emptyMargin()).toBeLessThan(1);
  const [player, stage] = [await placeOf(99, 99), await boxOf("#viewport")];
  expect([player.x < stage.x + stage.width, player.y < stage.y + stage.height]).toEqual([true, true]);
});
