// The choices under Movement.
import { expect, test } from "vitest";
import {
  ROOM,
  attribute,
  browser,
  fixture,
  load,
  page,
  press,
  reload,
  switchTo,
  text,
  visit,
} from "./driver.js";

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

test("a new level has room for a large player", async () => {
  await page.getByLabel("2×2").check();
  await press("New");
  await press("Create");
  expect([await text("#name"), await text("#problems")]).toEqual(["Untitled", "None"]);
});

test("a direct route keeps close to the straight line, at the same cost", async () => {
  await load("field.txt", `@${".".repeat(30)}\n${`${".".repeat(31)}\n`.repeat(11)}${".".repeat(30)}>`);
  const cost = await text("#cost");
  await page.getByLabel("Direct", { exact: true }).check();
  const spots =
    (await attribute("#route", "points"))?.split(" ").map((spot) => spot.split(",").map(Number)) ?? [];
  const strays = spots.filter(([x, y]) => Math.abs(y - 0.5 - ((x - 0.5) * 12) / 30) > 1.1);
  expect([await text("#cost"), spots.length, strays]).toEqual([cost, 31, []]);
});

test("fewest turns straightens a route, at the same cost", async () => {
  await load("steps.txt", "@..\n...\n.#>");
  await page.getByLabel("Four-way").check();
  await page.getByLabel("Fewest turns").check();
  expect([await text("#cost"), await text("#turns")]).toEqual(["4 steps, cost 4.0", "1 turn"]);
  await press("The keep");
  const [cost, fewest] = [await text("#cost"), parseInt(await text("#turns"))];
  await page.getByLabel("Direct", { exact: true }).check();
  expect([await text("#cost"), parseInt(await text("#turns")) > fewest]).toEqual([cost, true]);
});

test("a smooth path is drawn over the steps that it replaces", async () => {
  await load("room.txt", ROOM);
  const steps = await attribute("#route", "points");
  expect(await page.locator("#which-line").isVisible()).toBe(false);
  await page.getByLabel("Smooth").check();
  expect(await text("#which-line")).toContain("describe the dashed line");
  expect([
    await attribute("#route", "points"),
    await attribute("#unsmoothed", "points"),
    await text("#waypoints"),
  ]).toEqual(["0.5,0.5 4.5,2.5", steps, "2 waypoints"]);
});

const choices = () =>
  page
    .locator("aside input")
    .evaluateAll((inputs: HTMLInputElement[]) => inputs.map(({ checked, value }) => [checked, value]));

async function chooseOthers() {
  for (const label of ["Four-way", "Fewest turns", "Smooth", "2×2"]) await page.getByLabel(label).check();
  for (const label of ["Distance", "Sight"]) await page.getByLabel(label).uncheck();
  await page.getByLabel("Range").fill("3");
}

test("each tab keeps its choices through a reload, and a new visit starts with the last", async () => {
  await page.close();
  const context = await browser.newContext();
  const state = async () => [await text("#cost"), await choices()];
  await visit(await context.newPage());
  const [first, usual] = [page, await state()];
  await visit(await context.newPage());
  await chooseOthers();
  const chosen = await state();
  expect(chosen[0]).not.toBe(usual[0]);
  await reload();
  expect(await state()).toEqual(chosen);
  switchTo(first);
  await reload();
  expect(await state()).toEqual(usual);
  await visit(await context.newPage());
  expect(await state()).toEqual(chosen);
});

test("stored choices open whole, and damaged ones leave the defaults", async () => {
  const usual = await choices();
  await chooseOthers();
  for (const [stored, expected] of [
    [fixture("stored-settings.json"), await choices()],
    ["{", usual],
    ['{"moves":"nine","smooth":"no"}', usual],
  ] as const) {
    await page.evaluate((value) => {
      sessionStorage.clear();
      localStorage.setItem("level-editor-settings", value);
    }, stored);
    await reload();
    expect(await choices()).toEqual(expected);
  }
});
