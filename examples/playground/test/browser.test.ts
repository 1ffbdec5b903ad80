import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, type Page, chromium } from "playwright-core";
import { type ViteDevServer, createServer } from "vite";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";

let server: ViteDevServer;
let browser: Browser;
let page: Page;
let errors: unknown[];

function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const onPath = names.flatMap((name) =>
    (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (found === undefined)
    throw new Error("No Chromium on the PATH. Install it, or set CHROMIUM to its path.");
  return found;
}

beforeAll(async () => {
  server = await createServer({
    root: join(import.meta.dirname, ".."),
    configFile: false,
    logLevel: "error",
    server: { host: "127.0.0.1", port: 0 },
  });
  await server.listen();
  browser = await chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu", "--disable-quic"],
  });
});

afterAll(async () => {
  await browser.close();
  await server.close();
});

beforeEach(async () => {
  errors = [];
  page = await browser.newPage({ viewport: { width: 1280, height: 740 } });
  page.on("pageerror", (error) => errors.push(error));
  await page.goto(server.resolvedUrls?.local[0] ?? "");
  await settled();
});

afterEach(async () => {
  await page.close();
  expect(errors).toEqual([]);
});

const settled = () => page.waitForSelector('#board[aria-busy="false"]');
const text = async (selector: string) => (await settled(), page.locator(selector).innerText());
const press = (name: string) => page.getByRole("button", { name, exact: true }).click();
const pixels = async () => (
  await settled(),
  page.locator("canvas").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL())
);

async function keys(...names: string[]) {
  for (const name of names) await page.keyboard.press(name);
}

async function load(name: string, content: string | Buffer) {
  await page.setInputFiles("#file", { name, mimeType: "text/plain", buffer: Buffer.from(content) });
  await expect.poll(async () => `${await text("#name")} ${await text("#message")}`).toContain(name);
}

async function drag(from: number[], to = from, steps = 1) {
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

async function saved() {
  const [download] = await Promise.all([page.waitForEvent("download"), press("Save")]);
  return readFileSync(await download.path(), "utf8");
}

const ROOM = "@....\n.....\n....>";

test("it opens on the built-in level, with the three kinds of button", async () => {
  expect([await text("#size"), await text("#cost"), await text("#redrawn")]).toEqual([
    "40 × 22",
    "41 steps, cost 43.9",
    "880 cells",
  ]);
  const kinds = (name: string) =>
    page
      .getByRole("button", { name })
      .locator("span")
      .evaluateAll((spans) => spans.map((span) => span.classList.value));
  expect([await kinds("Save"), await kinds("Undo"), await kinds("Wall")]).toEqual([
    ["label"],
    ["icon"],
    ["label", "icon"],
  ]);
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
});

test("the route, the sight and the problems follow a drag, which is one step to undo", async () => {
  await load("room.txt", ROOM);
  const before = await pixels();
  expect([await text("#seen"), await text("#problems")]).toEqual(["15 cells", "None"]);
  await drag([2, 0], [2, 2]);
  expect([await text("#cost"), await text("#seen"), await text("#problems")]).toEqual([
    "none",
    "9 cells",
    "error: there is no way to the goal",
  ]);
  const walled = await pixels();
  await press("Undo");
  expect([await text("#cost"), await pixels()]).toEqual(["4 steps, cost 4.8", before]);
  await press("Redo");
  expect(await pixels()).toBe(walled);
});

test("filling, moving the ends, and rotating", async () => {
  await load("room.txt", ROOM);
  await keys("2", "4");
  await drag([1, 1]);
  expect(await text("#cost")).toBe("4 steps, cost 19.3");
  const field = await pixels();
  await press("Goal");
  await drag([4, 2], [4, 0]);
  expect(await pixels()).not.toBe(field);
  await press("Player");
  await drag([1, 0]);
  await press("Rotate");
  expect([await text("#size"), await text("#cost")]).toEqual(["3 × 5", "3 steps, cost 12.0"]);
  expect(JSON.parse(await saved())).toMatchObject({ player: [2, 1], goal: [2, 4] });
});

test("it works by keyboard alone", async () => {
  await load("room.txt", ROOM);
  const buttons = await page.getByRole("button").count();
  await keys(...Array<string>(buttons + 1).fill("Tab"), "ArrowUp", "ArrowUp", "ArrowUp");
  expect(await text("#position")).toBe("2,0 floor");
  await page.keyboard.down("Shift");
  await keys("ArrowDown", "ArrowDown");
  await page.keyboard.up("Shift");
  expect(await text("#cost")).toBe("none");
  await keys("2", "Space");
  expect([await text("#position"), await text("#cost")]).toEqual(["2,2 water", "5 steps, cost 8.4"]);
  await keys("Control+z", "Control+z");
  expect(await text("#cost")).toBe("4 steps, cost 4.8");
  await keys("Control+y", "r");
  expect([await text("#size"), await text("#cost")]).toEqual(["3 × 5", "none"]);
});

test("only changed cells are redrawn, and they give the picture of a full redraw", async () => {
  await load("room.txt", "@.>#..\n...#..");
  await drag([5, 1]);
  expect(await text("#redrawn")).toBe("1 cell");
  await drag([1, 0]);
  const [patched, file] = [await pixels(), await saved()];
  await page.reload();
  await load("room.json", file);
  expect([await text("#redrawn"), await pixels()]).toEqual(["12 cells", patched]);
});

test("a dropped map opens, with its warnings sorted after errors", async () => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["@#>\r\n.#"], "dropped.txt"));
    return transfer;
  });
  await page.dispatchEvent("body", "drop", { dataTransfer });
  await expect
    .poll(() => text("#problems"))
    .toBe("error: there is no way to the goal\nwarning: row 1 has 2 of 3 cells, and was padded with spaces");
});

test.each<[string, string | Buffer, string]>([
  ["picture.png", Buffer.from([0x89, 0x50, 0, 0]), "not valid UTF-8"],
  ["short.map", "type octile\nheight 2\nwidth 1\nmap\n.", "the header says height 2"],
  ["cut.json", '{"tiles":', "JSON"],
  ["<img src=x>.json", '{"tiles":{"width":1,"height":1,"cells":["<b>x</b>"]}}', 'cell 0,0 is "<b>x</b>"'],
])("%s gets a message, as text, and leaves the level as it was", async (name, content, cause) => {
  const before = await pixels();
  await load(name, content);
  expect(await text("#message")).toContain(cause);
  expect([await page.locator("#message *").count(), await text("#name"), await pixels()]).toEqual([
    0,
    "keep.txt",
    before,
  ]);
});

test("on a 512×512 map, a stroke redraws few cells, and the field follows", async () => {
  await load("large.txt", `@${".".repeat(510)}>\n${`${".".repeat(512)}\n`.repeat(511)}`);
  expect(await text("#cost")).toBe("511 steps, cost 511.0");
  await drag([100, 0], [100, 40], 20);
  expect(await text("#cost")).not.toBe("511 steps, cost 511.0");
  expect(parseInt((await text("#redrawn")).replace(",", ""))).toBeLessThan(10_000);
  await press("Zoom in");
  await press("512² cave");
  expect([await text("#name"), await text("#problems")]).toEqual(["Cave", "None"]);
});
