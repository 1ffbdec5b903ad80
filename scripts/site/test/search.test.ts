import { expect, test } from "vitest";
import { base, open, page } from "./browser.js";

/** What people type, and a place that must be among the first three results. */
const QUERIES = {
  "A*": /manual\/pathfinding|game\/findPath/,
  astar: /manual\/pathfinding|game\/findPath/,
  "fog of war": /manual\/matrix/,
  serialization: /manual\/matrix/,
  get: /matrix\/get\.html/,
  sort: /constraint\/sort\.html/,
  "flow field": /pathfinding.html#.*(chase|flow)/,
  "stop next to an enemy": /pathfinding.html#stop-next-to/,
  "within: 1": /pathfinding.html#stop-next-to/,
  "hex grid": /manual\/hexagons/,
  multiplayer: /manual\/(matrix|pathfinding)/,
  fov: /manual\/matrix|fieldOfView/,
  "line of sight": /lineOfSight|manual\/matrix/,
  redo: /matrix.html#undo/,
  "how do I undo": /matrix.html#undo/,
  serialize: /matrix.html#.*(save|serialize)/,
  floodFill: /game\/floodFill/,
  "flood fill": /game\/floodFill/,
  "Dict.scan": /dict\/scan/,
  "sorted map": /manual\/constraint|constraint\/dict/,
  pagination: /constraint.html#.*pag/,
  "deep equal": /manual\/constraint|eqStructural/,
  "@scope/these": /manual\/these|reference\/these\/#/,
  validation: /manual\/these/,
  "outer join": /manual\/these/,
  zod: /these.html#.*schema/,
  redux: /recipes.html#redux/,
};

async function search(query: string) {
  const input = page.locator("#localsearch-input");
  await input.fill("");
  await expect.poll(() => page.locator(".result").count()).toBe(0);
  await input.fill(query);
  await page.locator(".result mark, .no-results:has(strong)").first().waitFor();
  return page
    .locator("a.result")
    .evaluateAll((links) => links.map((link) => link.getAttribute("href") ?? ""));
}

test("real queries find their pages", async () => {
  await open("reference/matrix/get.html");
  await page.locator("#local-search button").click();
  for (const [query, place] of Object.entries(QUERIES))
    expect.soft((await search(query)).slice(0, 3).join(" "), query).toMatch(place);
});

test("a result shows an excerpt, and goes to its section, also on a phone", async () => {
  await page.setViewportSize({ width: 390, height: 664 });
  await open("");
  await page.locator("#local-search button").click();
  const [first] = await search("stop next to an enemy");
  expect(await page.locator(".result .excerpt").first().innerText()).toContain("within");
  await page.keyboard.press("Enter");
  await page.waitForURL(new URL(first, base).href);
  const heading = page.getByRole("heading", { name: "Stop next to" });
  await expect.poll(async () => (await heading.boundingBox())?.y).toBeLessThan(300);
});

test("signs in a query are only text", async () => {
  await open("");
  await page.locator("#local-search button").click();
  for (const query of ["(path", "cost +*", "<b>path</b>", "path\\"])
    expect(await search(query)).not.toEqual([]);
  expect(await search("zzzzqq")).toEqual([]);
});
