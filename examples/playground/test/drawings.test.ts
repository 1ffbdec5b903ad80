// Nothing that was drawn is lost without a question.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import {
  KEY,
  ROOM,
  browser,
  choose,
  drag,
  exported,
  fixture,
  keys,
  load,
  loadOverDrawing,
  notice,
  page,
  pixels,
  press,
  reload,
  saved,
  switchTo,
  text,
  upgraded,
  visit,
} from "./driver.js";

const DRAWN = "@.#..\n.....\n....>\n";
const isAsking = () => page.locator("#question").isVisible();

async function draw() {
  await load("room.txt", ROOM);
  await drag([2, 0]);
}

async function downloadedBy(name: string) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(name)]);
  return readFileSync(await download.path(), "utf8");
}

test("every way to replace a drawing asks first, also after a reload, and Cancel keeps it", async () => {
  await draw();
  const ways = [
    () => press("The keep"),
    () => press("512² cave"),
    () => choose("other.txt", "@>"),
    async () => (await press("New"), press("Create")),
    async () => (await reload(), press("The keep")),
  ];
  for (const [i, way] of ways.entries()) {
    await way();
    await expect.poll(isAsking).toBe(true);
    await (i % 2 === 0 ? press("Cancel") : keys("Escape"));
    expect(await text("#name")).toBe("room.txt");
  }
  await reload();
  expect(await exported()).toBe(DRAWN);
});

test("the question can save the drawing first", async () => {
  await draw();
  await choose("<b>x</b>.txt", "@>");
  await expect.poll(() => text("#next-level")).toBe("<b>x</b>.txt");
  const file = await downloadedBy("Save it");
  expect(await text("#size")).toBe("2 × 1");
  await load("back.json", file);
  expect(await exported()).toBe(DRAWN);
});

test("Undo brings back a drawing that was replaced, and it is protected again", async () => {
  await draw();
  await press("The keep");
  await press("Don't save");
  expect(await text("#name")).toBe("keep.txt");
  await press("Undo");
  await reload();
  await press("The keep");
  expect([await isAsking(), await text("#name")]).toEqual([true, "room.txt"]);
});

test("a sample, or a level that is in a file, is replaced without a question, also after a reload", async () => {
  await load("room.txt", ROOM);
  await reload();
  await press("The keep");
  expect(await text("#name")).toBe("keep.txt");
  await draw();
  await saved();
  await reload();
  await press("The keep");
  expect(await text("#name")).toBe("keep.txt");
});

test("an export that leaves something out does not count as saving", async () => {
  await draw();
  await page.getByLabel("Hexagons").check();
  await exported();
  await press("The keep");
  expect(await isAsking()).toBe(true);
});

test("a level that an earlier release stored opens whole, and counts as a drawing", async () => {
  await page.evaluate(
    ([key, value]) => localStorage.setItem(key, value),
    [KEY, fixture("stored-level.json")],
  );
  await reload();
  await press("The keep");
  expect(await downloadedBy("Save it")).toBe(upgraded(fixture("level-one-way.json")));
});

test.each([true, false])(
  "a reloaded tab keeps its drawing when another stores its own (told: %s)",
  async (isTold) => {
    await page.close();
    const context = await browser.newContext();
    await visit(await context.newPage());
    // A tab that is asleep gets no storage events.
    if (!isTold)
      await page.addInitScript(() =>
        addEventListener("storage", (event) => event.stopImmediatePropagation()),
      );
    await draw();
    await reload();
    const first = page;
    await visit(await context.newPage());
    await loadOverDrawing("other.txt", "@..>");
    await drag([1, 0]);
    await reload();
    await page.close();
    switchTo(first);
    // The question is for closing the tab, which the page cannot tell from a reload.
    await press("Wall");
    expect(await reload()).toBe(true);
    expect([await text("#name"), await notice()]).toEqual([
      "room.txt",
      expect.stringContaining("Another tab"),
    ]);
    expect(await downloadedBy("Download the other level")).toContain('["floor","wall","floor","floor"]');
    expect(await exported()).toBe(DRAWN);
  },
);

test.each(["the built-in level", "a file", "a saved drawing"])(
  "a tab that shows %s still shows it after a reload, and leaves another tab's drawing stored",
  async (shown) => {
    await page.close();
    const context = await browser.newContext();
    await visit(await context.newPage());
    if (shown === "a file") await load("room.txt", ROOM);
    if (shown === "a saved drawing") await draw().then(saved);
    await reload();
    const [first, before] = [page, await pixels()];
    await visit(await context.newPage());
    await load("other.txt", "@..>");
    await drag([1, 0]);
    await reload();
    switchTo(first);
    expect([await reload(), await pixels(), await notice()]).toEqual([false, before, ""]);
    await visit(await context.newPage());
    expect(await exported()).toBe("@#.>\n");
  },
);

test("a tab does not write over what another tab drew, until the user lets it go", async () => {
  await page.close();
  const context = await browser.newContext();
  await visit(await context.newPage());
  const first = page;
  await visit(await context.newPage());
  await draw();
  await reload();
  await page.close();
  switchTo(first);
  await load("other.txt", "@>");
  await expect.poll(notice).toContain("Another tab has stored a different drawing");
  const file = await downloadedBy("Download the other level");
  await press("Store this level instead");
  await reload();
  expect([await text("#name"), await notice()]).toEqual(["other.txt", ""]);
  await load("back.json", file);
  expect(await exported()).toBe(DRAWN);
});
