// The choices under Movement.
import { expect, test } from "vitest";
import { ROOM, attribute, load, page, press, text } from "./driver.js";

test("the search is timed, and quick ones do not show as 0", async () => {
  await load("room.txt", ROOM);
  expect(await text("#search")).toMatch(/^[\d.]+ ms( \(average\))?$/);
  expect(parseFloat(await text("#search"))).toBeGreaterThan(0);
});

test("four-way and eight-way change the route and the range", async () => {
  await load("room.txt", ROOM);
  await page.getByLabel("Range").fill("3");
  expect([await text("#cost"), await text("#in-range")]).toEqual(["4 steps, cost 4.8", "10 cells at cost 3"]);
  await page.getByLabel("Four-way").check();
  expect([await text("#cost"), await text("#in-range")]).toEqual(["6 steps, cost 6.0", "9 cells at cost 3"]);
});

test("the built-in level suits a large player", async () => {
  await page.getByLabel("2×2").check();
  for (const moves of ["Four-way", "Eight-way"]) {
    await page.getByLabel(moves).check();
    expect([await text("#problems"), await text("#cost")]).toEqual([
      "None",
      expect.stringContaining("steps"),
    ]);
  }
});

test("fewest turns straightens a route, at the same cost", async () => {
  await load("steps.txt", "@..\n...\n.#>");
  await page.getByLabel("Four-way").check();
  await page.getByLabel("Fewest turns").check();
  expect([await text("#cost"), await text("#turns")]).toEqual(["4 steps, cost 4.0", "1 turn"]);
  await press("The keep");
  const [cost, fewest] = [await text("#cost"), parseInt(await text("#turns"))];
  await page.getByLabel("Fewest turns").uncheck();
  expect([await text("#cost"), parseInt(await text("#turns")) > fewest]).toEqual([cost, true]);
});

test("a smooth path is drawn over the steps that it replaces", async () => {
  await load("room.txt", ROOM);
  const steps = await attribute("#route", "points");
  await page.getByLabel("Smooth").check();
  expect([
    await attribute("#route", "points"),
    await attribute("#unsmoothed", "points"),
    await text("#waypoints"),
  ]).toEqual(["0.5,0.5 4.5,2.5", steps, "2 waypoints"]);
});
