import { expect, test } from "vitest";
import { markdownFiles } from "../../docs/extract.js";
import { packages } from "../../workspace.js";
import { base, errors, htmlOf, open, page, pages } from "./browser.js";

const entries = packages.flatMap((each) => each.entries);
const PHONE = { width: 390, height: 664 };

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
  const seen = new Set<string>();
  for (const from of [location.href, ...paths.map((path) => base + path)]) {
    const source = from === location.href ? document : await load(from);
    if (!source) broken.push(from);
    for (const element of Array.from(source?.querySelectorAll("a[href], link[href], [src]") ?? [])) {
      const link = element.getAttribute("href") ?? element.getAttribute("src") ?? "";
      // The menus repeat the same links on hundreds of pages.
      if (link.startsWith("/") && seen.has(link)) continue;
      seen.add(link);
      const { origin, pathname, hash } = new URL(link, from);
      if (origin !== location.origin) continue;
      const target = await load(origin + pathname);
      if (!target || (hash !== "" && !target.getElementById(decodeURIComponent(hash.slice(1)))))
        broken.push(`${from.slice(base.length)} → ${link}`);
    }
  }
  return broken;
}

test("no link, picture or anchor is broken, in any page or menu", async () => {
  await open("");
  expect(await page.evaluate(brokenLinks, { base, paths: pages })).toEqual([]);
});

test("a broken link would be found", async () => {
  const links = ["missing.html", "404.html#missing", "/404.html"];
  // A page of its own, as the scripts of a real one would fail if its content were replaced while they load.
  const body = `<link rel="icon" href="data:,">${links.map((link) => `<a href="${link}"></a>`).join("")}`;
  await page.route(base, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(base);
  expect(await page.evaluate(brokenLinks, { base, paths: [] })).toEqual(links.map((link) => ` → ${link}`));
  expect(errors.splice(0)).toEqual([expect.stringContaining("404")]);
});

test("the manual has every Markdown page", () => {
  // One of them is the home page.
  expect(pages.filter((path) => path.startsWith("manual/"))).toHaveLength(markdownFiles().length - 1);
});

/** Runs in the browser. Lists what is wider than its place, which a reader would have to scroll sideways. */
const cutOff = () =>
  [document.documentElement, ...Array.from(document.querySelectorAll(".vp-doc table"))]
    .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth + 1)
    .map(({ tagName, textContent }) => `${tagName}: ${textContent.slice(0, 80)}`);

test("pages open with no error, and no table is cut off on a phone, a tablet or a laptop", async () => {
  const samples = [
    "matrix/index",
    "matrix/game/findPath",
    "matrix/game/types/PathOptions",
    "these/outcome/validateAsync",
  ];
  const paths = pages.filter((path) => /^(index|manual)/.test(path));
  for (const path of [...paths, ...samples.map((sample) => `reference/${sample}.html`)]) {
    await open(path);
    for (const size of [PHONE, { width: 1100, height: 800 }, { width: 1280, height: 800 }]) {
      await page.setViewportSize(size);
      expect.soft(await page.evaluate(cutOff), `${path} at ${size.width}`).toEqual([]);
    }
  }
});

test("the letters in every drawn picture are at least 12 pixels high on a phone", async () => {
  await page.setViewportSize(PHONE);
  for (const path of ["manual/pathfinding.html", "manual/hexagons.html"]) {
    await open(path);
    const heights = await page.locator(".vp-doc img").evaluateAll((images: HTMLImageElement[]) =>
      Promise.all(
        images.map(async (image) => {
          await image.decode();
          const sizes = [...(await (await fetch(image.src)).text()).matchAll(/font-size=.(\d+)/g)];
          return (Math.min(...sizes.map(([, size]) => Number(size))) * image.width) / image.naturalWidth;
        }),
      ),
    );
    expect(heights).not.toEqual([]);
    expect(heights.filter((height) => !(height >= 12 && height < 30))).toEqual([]);
  }
});

test("the first screen shows a card with code for each package", async () => {
  await open("");
  for (const { name } of packages) {
    const card = page.locator(".cards section", { has: page.getByRole("heading", { name }) });
    const box = await card.locator("pre").boundingBox();
    expect(box && box.y + box.height).toBeLessThan(800);
  }
});

test("the home page leads to the playground, which runs and leads back", async () => {
  await open("");
  for (const place of [".doors", ".VPNavBarMenu"]) {
    await page.locator(place).getByText("Playground").click();
    await page.waitForSelector('#board[aria-busy="false"]');
    await page.locator('a[href="../"]').first().click();
    await page.waitForURL(base);
  }
});

test.each([
  ["pathfinding", "findNearest", "Pathfinder.findNearest", "within"],
  ["matrix", "fieldOfView", "fieldOfView", "hexagons"],
  ["constraint", "Dict.scan", "Dict.scan", "reverse"],
  ["these", "salvageAsync", "Outcome.salvageAsync", "concurrency"],
])("the %s guide links to %s, whose page explains it and links back", async (guide, name, title, option) => {
  await open(`manual/${guide}.html`);
  await page.locator(".vp-doc").getByRole("link", { name, exact: true }).first().click();
  await expect.poll(() => page.locator("h1").innerText()).toContain(title);
  expect(await page.locator("#options + table").innerText()).toContain(option);
  await page.locator(`#in-the-guides + ul a[href*="/${guide}.html#"]`).first().click();
  await page.waitForURL(new RegExp(`${guide}.html#`));
});

test.each([
  ["matrix/fromText", "source", "bytes"],
  ["matrix/game/fieldOfView", "radius", "How far"],
])("the page of %s says what %s means", async (path, name, words) => {
  await open(`reference/${path}.html`);
  expect(await page.locator("#parameters + table tr", { hasText: name }).innerText()).toContain(words);
});

test("a function's page shows its own example, and none from a guide", () => {
  expect(htmlOf("reference/matrix/fromText.html")).toContain('class="example"');
  const guide = [...htmlOf("manual/hexagons.html").matchAll(/data-program=".*?"/g)].map(([all]) => all);
  const reference = pages.filter((path) => path.startsWith("reference/"));
  expect(guide).not.toEqual([]);
  expect(reference.filter((path) => guide.some((program) => htmlOf(path).includes(program)))).toEqual([]);
});

test("a table of parameters is shown only if it gives a meaning", () => {
  const tables = pages.flatMap((path) => /<h2 id="parameters".*?<\/thead>/s.exec(htmlOf(path))?.[0] ?? []);
  expect(tables).not.toEqual([]);
  expect(tables.filter((table) => !table.includes("Meaning"))).toEqual([]);
});

test("the home page leads to where we are slower, and the benchmarks have an outline", async () => {
  await open("");
  await page.getByRole("link", { name: "where we are slower" }).click();
  await page.waitForURL(/benchmarks.html#where-we-are-slower/);
  for (const path of ["manual/benchmarks.html", "manual/benchmark-results.html"]) {
    await open(path);
    await expect.poll(() => page.locator(".VPDocAsideOutline a:visible").count()).toBeGreaterThan(5);
  }
});

test("the piped form is labelled, where there is one", async () => {
  await open("reference/matrix/set.html");
  expect(await page.locator("#signature + .listing").innerText()).toMatch(/^set<A>\(\s*m: Matrix<A>/);
  expect(await page.locator("#piped-form ~ .listing").innerText()).toMatch(/^set.*\(\s*x: [^]*\(m: Matrix/);
  await open("reference/matrix/repeat.html");
  expect(await page.locator("#piped-form").count()).toBe(0);
});

test("the reference has a line for each export of each entry", async () => {
  await open("reference/");
  for (const { specifier, declarations } of entries) {
    await page.locator(".VPSidebar").getByText(specifier, { exact: true }).click();
    await expect.poll(() => page.locator("h1").innerText()).toMatch(new RegExp(`${specifier}(?!/)`));
    const lines = await page.locator(".vp-doc li").allInnerTexts();
    const names = lines.map((line) => /^(\S+): \S/.exec(line)?.[1]);
    const built = (await import(declarations.replace(/\.d\.ts$/, ".js"))) as object;
    expect(names).toEqual(expect.arrayContaining(Object.keys(built)));
  }
});
