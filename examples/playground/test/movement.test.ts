// The choices under Movement.
import { expect, test } from "vitest";
import { ROOM, load, page, text } from "./driver.js";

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
