// The name, the link to the manual, and the code that is shown.
import { join } from "node:path";
import { createServer } from "vite";
import { expect, test } from "vitest";
import { ROOM, load, page, press, text } from "./driver.js";

test("the page names the library, and links to the folder above it", async () => {
  expect([await page.title(), await text("h1")]).toEqual(Array(2).fill("@scope/matrix playground"));
  expect(await page.getByRole("link", { name: "Manual" }).getAttribute("href")).toBe("../");
});

test("under npm run playground, the link shows the README", async () => {
  const root = join(import.meta.dirname, "..");
  const server = await createServer({ root, logLevel: "error", server: { host: "127.0.0.1", port: 0 } });
  try {
    await server.listen();
    await page.goto(new URL("/", server.resolvedUrls?.local[0]).href);
    expect(await text("#name")).toBe("keep.txt");
    await page.getByRole("link", { name: "Manual" }).click();
    await expect.poll(() => page.locator("body").innerText()).toMatch(/^This is README.md[^]*\n# /);
  } finally {
    await server.close();
  }
});

test("the code follows the level, the choices and the mode", async () => {
  await load("room.txt", ROOM);
  expect(await text("#code")).toMatch(/no-corner-cutting[^]*findPath\(\[0, 0\], \[4, 2\][^]*fieldOfView\(/);
  await page.getByLabel("Four-way").check();
  await page.getByLabel("Sight").uncheck();
  expect(await text("#code")).not.toMatch(/no-corner-cutting|fieldOfView/);
  await press("Play");
  expect(await text("#code")).toContain("finder.step(field, monster");
});
