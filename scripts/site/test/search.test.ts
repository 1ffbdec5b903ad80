import { expect, test } from "vitest";
import { base, open, page } from "./browser.js";

/**
 * What people type, and the section that must be among the first three results. A section of the manual is its page
 * and its anchor, or the first words of that. A page of the reference is one result, so it has no anchor.
 */
const QUERIES = {
  "A*": "pathfinding#pathfinding",
  astar: "pathfinding#pathfinding",
  "fog of war": "sight#fog-of-war",
  serialization: "matrix#save",
  get: "reference/matrix/get",
  sort: "reference/constraint/sort",
  "flow field": "pathfinding#chase",
  "stop next to an enemy": "pathfinding#stop-next-to",
  "within: 1": "pathfinding#stop-next-to",
  "hex grid": "hexagons#paths-neighbours",
  multiplayer: "pathfinding#multiplayer",
  fov: "matrix#field-of-view",
  "line of sight": "reference/matrix/game/lineOfSight",
  redo: "matrix#undo",
  "how do I undo": "matrix#undo",
  serialize: "matrix#save",
  floodFill: "reference/matrix/game/floodFill",
  "flood fill": "reference/matrix/game/floodFill",
  "Dict.scan": "reference/constraint/dict/scan",
  "sorted map": "constraint#use-an-array-or-an-object",
  pagination: "constraint#read-one-page",
  "deep equal": "constraint#test-for-deep-equality",
  "@scope/these": "these#scopethese",
  validation: "these#validation-with-a",
  "outer join": "these#compare-two-lists-by-id",
  zod: "these#validation-with-a",
  redux: "recipes#redux",
  visibility: "sight#sight-and-visibility",
  obstacles: "pathfinding#find-a-path-around-obstacles",
  weighted: "pathfinding#weighted-tiles",
  "tower defence": "pathfinding#keep-a-tower",
  "attack range": "tactics#show-an-attack-range",
  "movement range": "tactics#show-a-movement-range",
  "zone of control": "tactics#stop-in-a-zone",
  "how many turns": "tactics#reach-a-goal",
  "how fast is the pathfinder": "benchmarks#how-fast",
  "store the grid in localStorage": "recipes#store-the-grid",
  "show all errors in a form": "these#collect-every-error",
  "collect all errors": "these#collect-every-error",
  "collect every error in a form": "these#collect-every-error",
  "form errors": "these#collect-every-error",
  "accumulate errors": "these#collect-every-error",
  "multiple errors": "these#check-a-list",
  "report all problems at once": "these#check-a-list",
  "don't stop at the first error": "these#collect-every-error",
  "gather errors": "these#collect-every-error",
  "list of errors": "these#collect-every-error",
  "check every field": "these#collect-every-error",
  "all error messages": "these#collect-every-error",
  "form validation": "these#collect-every-error",
  slower: "benchmarks#where-we-are-slower",
};

/** A result's address, as `QUERIES` writes it. */
const placeOf = (link: string) =>
  new URL(link, base).href
    .slice(base.length)
    .replace(/^manual\/|\.html/g, "")
    .replace(/^(reference.*)#.*/, "$1");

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

test("real queries find their sections", async () => {
  await open("reference/matrix/get.html");
  await page.locator("#local-search button").click();
  const misses = [];
  for (const [query, place] of Object.entries(QUERIES)) {
    expect(place, `"${query}" must name a section`).toMatch(/^reference\/|#\w/);
    const found = (await search(query)).slice(0, 3).map(placeOf);
    if (!found.some((each) => (place.includes("#") ? each.startsWith(place) : each === place)))
      misses.push(`"${query}" must find ${place}, but found ${found.join(", ")}`);
  }
  expect(misses).toEqual([]);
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

test("Enter straight after typing opens the first result of that search, also before the index has loaded", async () => {
  await open("");
  for (const [earlier, query, place] of [
    ["", "floodFill", "matrix/game/floodFill"],
    ["redux", "Dict.scan", "constraint/dict/scan"],
    ["", "eqStructural", "constraint/eqStructural"],
  ]) {
    await page.locator("#local-search button").click();
    if (earlier) await search(earlier);
    await page.locator("#localsearch-input").fill(query);
    await page.keyboard.press("Enter");
    await expect.poll(() => page.url()).toContain(`reference/${place}.html`);
  }
});

test("signs in a query are only text", async () => {
  await open("");
  await page.locator("#local-search button").click();
  for (const query of ["(path", "cost +*", "<b>path</b>", "path\\"])
    expect(await search(query)).not.toEqual([]);
  expect(await search("zzzzqq")).toEqual([]);
});
