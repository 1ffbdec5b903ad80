// "The code behind this view", as it is copied, runs by itself in Node and prints the numbers on the page.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeEach, expect, onTestFinished, test } from "vitest";
import { floor, keys, load, page, press, text } from "./driver.js";

beforeEach(() => page.context().grantPermissions(["clipboard-read", "clipboard-write"]));

/** Does what the first line says, in a folder that is no project of modules. */
async function runClipboard() {
  const code = await page.evaluate(() => navigator.clipboard.readText());
  const file = /^.*module.*node (\S+)\n/.exec(code)?.[1] ?? "";
  const cwd = mkdtempSync(join(tmpdir(), "playground-code-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  symlinkSync(join(import.meta.dirname, "../../node_modules"), join(cwd, "node_modules"), "junction");
  writeFileSync(join(cwd, file), code);
  const env = { ...process.env, FORCE_COLOR: "0" };
  return execFileSync(process.execPath, [file], { env, cwd, encoding: "utf8" });
}

async function printed() {
  await press("Copy");
  await expect.poll(() => text("#copy")).toBe("Copied");
  return runClipboard();
}

async function numbersOnPage() {
  const [steps, cost] = (await text("#cost")).match(/[\d.]+/g) ?? [];
  const count = async (selector: string) => parseInt(await text(selector));
  const waypoints = await count("#waypoints");
  return `Steps: ${steps} Cost: ${cost} Turns: ${await count("#turns")}
${waypoints ? `Waypoints: ${waypoints}\n` : ""}Sight: ${await count("#seen")}
Reachable: ${await count("#in-range")}\n`;
}

test("in the editor, with each option in turn", async () => {
  for (const option of ["Eight-way", /^\s*Direct/, "2×2", "Smooth", "Hexagons"]) {
    await page.getByLabel(option).check();
    expect(await printed()).toBe(await numbersOnPage());
  }
});

test("with no route, it says so", async () => {
  await load("shut.txt", "@..#>");
  expect(await printed()).toContain(`There is no route. Nearest: ${await text("#nearest")}\nSight`);
});

test("a large map is left out of the panel, and is in the code that is selected and copied", async () => {
  await load("large.txt", floor(200, 200));
  expect((await text("#code")).length).toBeLessThan(2000);
  await page.locator("#code code").selectText();
  await keys("Control+c");
  expect(await runClipboard()).toBe(await numbersOnPage());
});

test("in a game, and in the colony", async () => {
  await press("Play");
  const route = (await numbersOnPage()).split(" Turns")[0];
  expect(await printed()).toContain(`Monsters: ${await text("#horde")}\n${route}`);
  await press("Edit");
  await press("Colony");
  await press("Pause");
  expect(await printed()).toContain("Goal: [ 16, 0 ]");
});
