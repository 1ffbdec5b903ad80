import { readdirSync } from "node:fs";
import { join } from "node:path";
import { type Browser, type Page, chromium } from "playwright-core";
import { type PreviewServer, preview } from "vite";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { findChromium } from "../../../examples/playground/test/chromium.js";
import { markdownFiles } from "../../docs/extract.js";
import { packages, root } from "../../workspace.js";

const pages = readdirSync(join(root, "site"), { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".html"))
  .map((path) => path.replaceAll("\\", "/"));
const entries = packages.flatMap((each) => each.entries);

let server: PreviewServer;
let browser: Browser;
let page: Page;
let base: string;
let errors: string[];

beforeAll(async () => {
  // The build knows nothing of this path. With "mpa", a missing file is a 404 and not the home page.
  server = await preview({
    root,
    configFile: false,
    logLevel: "error",
    base: "/any/sub-path/",
    appType: "mpa",
    build: { outDir: "site" },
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
  page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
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

const menuIsReady = () => page.waitForSelector("#tsd-nav-container a", { state: "attached" });

/** Runs in the browser. Follows the links of the open page and of `paths`, as far as they stay on this server. */
async function brokenLinks({ base, paths }: { base: string; paths: string[] }) {
  const loaded = new Map<string, Document | undefined>();
  const load = async (address: string) => {
    if (!loaded.has(address)) {
      const response = address.startsWith(base) ? await fetch(address) : undefined;
      const html = response?.headers.get("content-type")?.includes("html") ? await response.text() : "";
      loaded.set(address, response?.ok ? new DOMParser().parseFromString(html, "text/html") : undefined);
    }
    return loaded.get(address);
  };
  const broken = [];
  for (const from of [location.href, ...paths.map((path) => base + path)]) {
    const source = from === location.href ? document : await load(from);
    if (!source) broken.push(from);
    for (const element of Array.from(source?.querySelectorAll("a[href], link[href], [src]") ?? [])) {
      const link = element.getAttribute("href") ?? element.getAttribute("src") ?? "";
      const { origin, pathname, hash } = new URL(link, from);
      if (origin !== location.origin) continue;
      const target = await load(origin + pathname);
      if (!target || (hash !== "" && !target.getElementById(decodeURIComponent(hash.slice(1)))))
        broken.push(`${from.slice(base.length)} → ${link}`);
    }
  }
  return broken;
}

test("no link, picture or anchor is broken, in any page or in the menu", async () => {
  await page.goto(base);
  await menuIsReady();
  expect(await page.evaluate(brokenLinks, { base, paths: pages })).toEqual([]);
});

test("a broken link would be found", async () => {
  const links = ["missing.html", "modules.html#missing", "/modules.html"];
  // A page of its own, as the scripts of a real one would fail if its content were replaced while they load.
  const body = `<link rel="icon" href="data:,">${links.map((link) => `<a href="${link}"></a>`).join("")}`;
  await page.route(base, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(base);
  expect(await page.evaluate(brokenLinks, { base, paths: [] })).toEqual(links.map((link) => ` → ${link}`));
  expect(errors.splice(0)).toEqual([expect.stringContaining("404")]);
});

test("the manual has every Markdown page", () => {
  // The root's README is the home page.
  expect(pages.filter((path) => path.startsWith("manual/"))).toHaveLength(markdownFiles().length - 1);
});

test("pages open with no error, and fit a phone", async () => {
  // The pages of single exports all run the same scripts, so one of each kind is enough.
  const kindOf = (path: string) => /^(functions|interfaces|types|variables)\//.exec(path)?.[1] ?? path;
  await page.setViewportSize({ width: 390, height: 664 });
  for (const path of new Map(pages.map((path) => [kindOf(path), path])).values()) {
    await page.goto(base + path);
    if (!path.startsWith("playground/")) await menuIsReady();
    expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBeLessThanOrEqual(390);
  }
});

test("the home page leads to the playground, which runs and leads back", async () => {
  await page.goto(base);
  await page.locator(".doors").getByText("Playground").click();
  await page.waitForSelector('#board[aria-busy="false"]');
  await page.locator('a[href="../"]').first().click();
  await page.waitForURL(base);
});

test("the search finds a function, from a page in a folder", async () => {
  await page.goto(`${base}manual/recipes.html`);
  await page.click("#tsd-search-trigger");
  await page.locator("#tsd-search-input").pressSequentially("floodFill");
  await page.locator("#tsd-search-results a").first().click();
  await expect.poll(() => page.locator("h1").innerText()).toBe("Function floodFill");
});

test.each(entries)(
  "the reference for $specifier has a line for each export, and shows functions as functions",
  async ({ specifier, declarations }) => {
    await page.goto(base);
    await page.locator(".doors").getByText("API reference").click();
    await page.locator("dt").getByText(specifier, { exact: true }).click();
    await page.waitForURL(/modules\//);
    const lines = await page.locator("dt").evaluateAll((terms) =>
      terms.map((term) => ({
        name: /\w+/.exec((term as HTMLElement).innerText)?.[0],
        isFunction: term.querySelector("svg")?.getAttribute("aria-label") === "Function",
        summary: term.nextElementSibling?.textContent.trim(),
      })),
    );
    expect(lines.filter(({ summary }) => !summary)).toEqual([]);

    const built = (await import(declarations.replace(/\.d\.ts$/, ".js"))) as Record<string, unknown>;
    const functions = Object.keys(built).filter((name) => typeof built[name] === "function");
    const shown = lines.filter(({ isFunction }) => isFunction).map(({ name }) => name);
    expect(shown.sort()).toEqual(functions.sort());
  },
);
