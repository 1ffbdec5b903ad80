// Serves the site that `npm run test:site` has built, and gives each test a new tab.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { type Browser, type Page, chromium } from "playwright-core";
import { type PreviewServer, preview } from "vite";
import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";
import { findChromium } from "../../../examples/playground/test/chromium.js";

const outDir = join(import.meta.dirname, "../dist/tested");

export const pages = readdirSync(outDir, { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".html"))
  .map((path) => path.replaceAll("\\", "/"));

export const htmlOf = (path: string) => readFileSync(join(outDir, path), "utf8");

export let page: Page;
export let base: string;
export let errors: string[];
let server: PreviewServer;
let browser: Browser;

/** Goes to a page, and waits until its scripts have taken it over. */
export async function open(path: string) {
  await page.goto(base + path);
  await page.waitForFunction(() => "__vue_app__" in (document.getElementById("app") ?? {}));
}

beforeAll(async () => {
  // With "mpa", a missing file is a 404 and not the home page.
  server = await preview({
    configFile: false,
    logLevel: "error",
    base: "/sub/path/",
    appType: "mpa",
    build: { outDir },
    preview: { host: "127.0.0.1", port: 0 },
  });
  base = server.resolvedUrls?.local[0] ?? "";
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
  page = await browser.newPage({
    viewport: { width: 1280, height: 800 },
    permissions: ["clipboard-read", "clipboard-write"],
  });
  page.on("pageerror", (error) => errors.push(`${page.url()}: ${error.message}`));
  page.on("console", (message) => {
    if (message.type() === "error") errors.push(`${message.location().url}: ${message.text()}`);
  });
  // A request that leaves the site is stopped, which shows as an error in the console.
  await page.route(
    (url) => !url.href.startsWith(base),
    (route) => route.abort(),
  );
});

afterEach(async () => {
  await page.close();
  expect(errors).toEqual([]);
});
