// Drives the page in Chromium. Importing this gives each test of a file a fresh desktop page, and fails it on any error.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Browser, type Page, chromium } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, expect, inject } from "vitest";
import { findChromium } from "./chromium.js";

export let browser: Browser;
export let page: Page;
let errors: unknown[];

beforeAll(async () => {
  browser = await chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu", "--disable-quic"],
  });
});

afterAll(async () => {
  await browser.close();
});

beforeEach(async () => {
  errors = [];
  page = await browser.newPage({ viewport: { width: 1280, height: 740 } });
  page.on("pageerror", (error) => errors.push(error));
  await page.goto(inject("address"));
  await settled();
});

afterEach(async () => {
  await page.close();
  expect(errors).toEqual([]);
});

export const settled = () => page.waitForSelector('#board[aria-busy="false"]');
export const text = async (selector: string) => (await settled(), page.locator(selector).innerText());
export const press = (name: string) => page.getByRole("button", { name, exact: true }).click();
export const pixels = async () => (
  await settled(),
  page.locator("canvas").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL())
);

export async function keys(...names: string[]) {
  for (const name of names) await page.keyboard.press(name);
}

/** With `walls`, it expects to be asked which tiles are walls, and ticks those too. */
export async function load(name: string, content: string | Buffer, walls?: string[]) {
  await choose(name, content);
  for (const tile of walls ?? []) await page.locator("#walls").getByLabel(tile, { exact: true }).check();
  if (walls) await press("Open the map");
  await expect.poll(async () => `${await text("#name")} ${await text("#message")}`).toContain(name);
}

export async function drag(from: number[], to = from, steps = 1) {
  const [width, height] = (await text("#size")).split(" × ").map(Number);
  const box = await page.locator("#board").boundingBox();
  if (!box) throw new Error("The board is not shown");
  const at = ([x, y]: number[]) =>
    [box.x + ((x + 0.5) * box.width) / width, box.y + ((y + 0.5) * box.height) / height] as const;
  await page.mouse.move(...at(from));
  await page.mouse.down();
  await page.mouse.move(...at(to), { steps });
  await page.mouse.up();
}

export async function saved() {
  const [download] = await Promise.all([page.waitForEvent("download"), press("Save")]);
  return readFileSync(await download.path(), "utf8");
}

export const ROOM = "@....\n.....\n....>";

export const KEY = "level-editor";
export const fixture = (name: string) =>
  readFileSync(join(import.meta.dirname, "../../test/fixtures", name), "utf8");
/** What a file of version 1 is saved as today. */
export const upgraded = (file: string) => `{"version":2,"grid":"squares",${file.trim().slice(1)}`;
export const button = (name: string) => page.getByRole("button", { name, exact: true });
/** Taps after a pause, so that it is not taken for the second half of a double tap. */
export const tapAfresh = async (name: string) => (await page.waitForTimeout(600), button(name).tap());
export const notice = () => page.locator("#storage p").textContent();
export const floor = (width: number, height: number) =>
  `@${".".repeat(width - 2)}>\n${`${".".repeat(width)}\n`.repeat(height - 1)}`;

export async function boxOf(selector: string) {
  const box = await page.locator(selector).boundingBox();
  if (!box) throw new Error(`${selector} is not shown`);
  return box;
}

/** Where the middle of a cell is on the screen. */
export async function placeOf(x: number, y: number) {
  const width = parseInt(await text("#size"));
  const box = await boxOf("#board");
  return { x: box.x + ((x + 0.5) * box.width) / width, y: box.y + ((y + 0.5) * box.width) / width };
}

export const near = ({ x, y }: { x: number; y: number }) => ({
  x: expect.closeTo(x, -0.5) as number,
  y: expect.closeTo(y, -0.5) as number,
});

export async function exported() {
  const [download] = await Promise.all([page.waitForEvent("download"), press("Export text")]);
  return readFileSync(await download.path(), "utf8");
}

/** Reloads, and tells whether the page asked first. */
export async function reload() {
  let asked = false;
  page.once("dialog", (dialog) => ((asked = true), void dialog.accept()));
  await page.reload();
  page.removeAllListeners("dialog");
  return asked;
}

export async function visit(next: Page) {
  page = next;
  page.on("pageerror", (error) => errors.push(error));
  await page.goto(inject("address"));
  await settled();
}

export async function usePhone(width = 390, height = 740) {
  await page.close();
  await visit(await browser.newPage({ viewport: { width, height }, hasTouch: true, isMobile: true }));
}

/** Real touches. Each frame lists the fingers that are down; after the last, all lift. */
export async function touch(...frames: { x: number; y: number }[][]) {
  const session = await page.context().newCDPSession(page);
  for (const [i, fingers] of frames.entries()) {
    await session.send("Input.dispatchTouchEvent", {
      type: fingers.length > (frames[i - 1]?.length ?? 0) ? "touchStart" : "touchMove",
      touchPoints: fingers.map((finger, id) => ({ ...finger, id })),
    });
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await session.detach();
}

export const attribute = async (selector: string, name: string) => (
  await settled(),
  page.locator(selector).getAttribute(name)
);

export function switchTo(other: Page) {
  page = other;
}

/** Chooses a file, without waiting for it to open. */
export async function choose(name: string, content: string | Buffer) {
  await page.setInputFiles("#file", { name, mimeType: "text/plain", buffer: Buffer.from(content) });
}

/** Opens a file in place of a drawing. */
export async function loadOverDrawing(name: string, content: string) {
  await choose(name, content);
  await press("Don't save");
  expect(await text("#name")).toBe(name);
}

/** The colour of a cell on the canvas. */
export async function colourAt(x: number, y: number) {
  await settled();
  return page
    .locator("canvas")
    .evaluate(
      (canvas: HTMLCanvasElement, [x, y]) =>
        [...(canvas.getContext("2d")?.getImageData(x, y, 1, 1).data ?? [])].slice(0, 3),
      [x, y],
    );
}
