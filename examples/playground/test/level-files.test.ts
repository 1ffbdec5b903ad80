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
  expect([await text("#cost"), await text("#problems")]).toEqual(["3 steps, cost 8.0", "None"]);
  expect(await saved()).toContain('["floor","swamp","deep","floor","wall"]');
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
  ["blank-row.txt", "@.#..\n..#.>\n..#..\n     \n", "5 × 4", /row 3 is empty/],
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

test("every tile is offered, with the likely walls ticked, and any tick can be changed", async () => {
  await choose("maze.txt", "+-+-+\n|@+>|\n+ # +\n+-+-+");
  const labels = (selector: string) => page.locator(`#tiles label${selector}`).allInnerTexts();
  await expect.poll(async () => (await labels("")).sort()).toEqual(["#", "+", "-", ">", "@", "blank", "|"]);
  expect((await labels(":has(:checked)")).sort()).toEqual(["#", "-", "|"]);
  await page.getByLabel("+", { exact: true }).check();
  await page.getByLabel("#", { exact: true }).uncheck();
  await press("Open the map");
  await expect.poll(() => text("#name")).toBe("maze.txt");
  expect([await text("#problems"), await exported()]).toEqual(["None", "#####\n#@#>#\n#...#\n#####\n"]);
});

test("a table keeps its empty rows and columns", async () => {
  await load("wall.csv", ",,1,,\n,,1,,\n,,1,,\n,,,,", []);
  expect(await exported()).toMatch(/^([^#]{2}#[^#]{2}\n){3}[^#]{5}\n$/);
});

test("the question shows tiles as text, and Cancel leaves the level as it was", async () => {
  await choose("<b>.txt", "&<.\n<i\u202e");
  await expect.poll(() => page.locator("#tiles label").allInnerTexts()).toHaveLength(5);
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
