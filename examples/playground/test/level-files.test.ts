// Maps from other programs, as the page shows them.
import { expect, test } from "vitest";
import {
  boxOf,
  choose,
  colourAt,
  drag,
  exported,
  keys,
  load,
  page,
  press,
  reload,
  saved,
  text,
  usePhone,
} from "./driver.js";

test("a Warcraft III map keeps its swamp and its water, in the route, a reload and a file", async () => {
  await load("marsh.map", "type octile\nheight 1\nwidth 5\nmap\n.SW.T");
  await keys("5");
  await drag([0, 0]);
  await keys("6");
  await drag([3, 0]);
  await reload();
  expect([await text("#cost"), await text("#problems")]).toEqual(["3 steps, cost 7.0", "None"]);
  expect(await saved()).toContain('["floor","swamp","water","floor","wall"]');
  const colours = [];
  for (const x of [0, 1, 2, 4]) colours.push(String(await colourAt(x, 0)));
  expect(new Set(colours).size).toBe(4);
});

test("swamp can be drawn and poured", async () => {
  await load("row.txt", "@#...#>");
  await press("Swamp");
  await drag([5, 0]);
  await press("Fill");
  await drag([2, 0]);
  expect(await exported()).toBe("@#≈≈≈≈>\n");
});

test.each<[string, string, string, RegExp]>([
  ["blank-row.txt", "@.#..\n..#.>\n..#..\n     \n", "5 × 3", /no way to the goal/],
  ["spaced.txt", "# # # # #\n# @ . . #\n# # # # #\n# . . > #", "5 × 4", /no way[^]*spaces between/],
  ["empty-row.csv", "@,#,>\n,#,\n,,", "3 × 3", /row 2 is empty/],
])("%s is read as it was meant", async (name, content, size, problems) => {
  await load(name, content);
  expect([await text("#size"), await text("#problems")]).toEqual([size, expect.stringMatching(problems)]);
  expect(await text("#problems")).not.toContain("--");
});

test.each([
  ["ids.csv", "-1,395,-1\n-1,-1,-1", ["395"], /^.#.\n[^#]{3}\n$/],
  ["maze.txt", "█X█\n@.>", ["█", "X"], /^###\n@.>\n$/],
  ["at.txt", "@@@@\n@..@\n@@@@", ["@"], /^####\n#>@#\n####\n$/],
  ["ones.json", "[[1,1,1],[0,0,0]]", [], /^###\n[^#]{3}\n$/],
])("the page asks for the walls of %s", async (name, content, walls, map) => {
  await load(name, content, walls);
  expect([await text("#problems"), await exported()]).toEqual(["None", expect.stringMatching(map)]);
});

test("the question shows tiles as text, and Cancel leaves the level as it was", async () => {
  await choose("<b>.txt", "&<.\n<i\u202e");
  await expect.poll(() => page.locator("#tiles label").allInnerTexts()).toHaveLength(4);
  expect([await text("#walls-of"), await text("#tiles")]).toEqual([
    "<b>.txt",
    expect.stringContaining("U+202E"),
  ]);
  await press("Cancel");
  expect([await text("#name"), await text("#message")]).toEqual(["keep.txt", ""]);
});

test("on a phone, a file's warnings come into view", async () => {
  await usePhone(390, 664);
  await load("ragged.txt", "@.#\n.>");
  const { y, height } = await boxOf("#problems");
  expect(y + height).toBeLessThan(665);
});

test("one step and one cell are singular", async () => {
  await load("pair.txt", "@>");
  expect(await text("#cost")).toBe("1 step, cost 1.0");
  await load("one.txt", "@");
  expect([await text("#seen"), await text("#in-range")]).toEqual(["1 cell", "1 cell at cost 8"]);
});
