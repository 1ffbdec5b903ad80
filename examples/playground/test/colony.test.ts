// The running colony.
import { expect, test } from "vitest";
import { ROOM, attribute, button, drag, keys, load, page, pixels, press, text } from "./driver.js";

const ticks = async () => Number(await page.locator("#tick").textContent());
const colonists = async () => (await attribute("#colonists", "d"))?.match(/M[^h]+/g) ?? [];

async function runFor(count: number) {
  const until = (await ticks()) + count;
  await expect.poll(ticks, { timeout: 40_000 }).toBeGreaterThanOrEqual(until);
}

test("the colony runs, shows its tick time, pauses, and leaves the level alone", async () => {
  await drag([5, 5]);
  const [picture, route] = [await pixels(), await text("#cost")];
  await press("Colony");
  await runFor(1);
  const [map, start] = [await pixels(), await colonists()];
  await runFor(6);
  await press("Pause");
  const [later, paused] = [await colonists(), await ticks()];
  expect([await text("#size"), later.length]).toEqual(["512 × 512", Number(await text("#population"))]);
  expect(later.filter((spot, i) => spot !== start[i]).length).toBeGreaterThan(later.length / 4);
  expect(await pixels()).not.toBe(map);
  expect(await text("#tick-time")).toMatch(/^\d+\.\d ms, median \d+\.\d$/);
  await page.waitForTimeout(600);
  expect([await ticks(), await colonists()]).toEqual([paused, later]);
  expect(await button("Pause").count()).toBe(0);
  await press("Resume");
  await runFor(1);

  // The editor's keys are off.
  await keys("r", "Control+z", "Escape");
  const stopped = await ticks();
  await page.waitForTimeout(600);
  expect([await pixels(), await text("#cost"), await ticks()]).toEqual([picture, route, stopped]);
  expect(await page.locator("#colonists").isVisible()).toBe(false);
});

test("a file that is opened while the colony runs takes the board", async () => {
  await press("Colony");
  await runFor(1);
  expect(await text("#waiting")).toBe("");
  await load("room.txt", ROOM);
  expect([await text("#size"), await text("#redrawn"), await button("Pause").isVisible()]).toEqual([
    "5 × 3",
    "15 cells",
    false,
  ]);
});
