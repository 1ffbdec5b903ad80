// Maps from other programs, as the page shows them.
import { expect, test } from "vitest";
import {
  boxOf,
  colourAt,
  drag,
  exported,
  keys,
  load,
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
  ["numbers.csv", "1,1,1\n0,0,0", "3 × 2", /1 was taken as wall/],
  ["numbers.json", "[[1,1,1],[0,0,0]]", "3 × 2", /1 was taken as wall/],
])("%s is read as it was meant", async (name, content, size, problems) => {
  await load(name, content);
  expect([await text("#size"), await text("#problems")]).toEqual([size, expect.stringMatching(problems)]);
  expect(await text("#problems")).not.toContain("--");
});

test("on a phone, a file's warnings come into view", async () => {
  await usePhone(390, 664);
  await load("numbers.csv", "1,1,1\n0,0,0");
  const { y, height } = await boxOf("#problems");
  expect(y + height).toBeLessThan(665);
});

test("one step and one cell are singular", async () => {
  await load("pair.txt", "@>");
  expect(await text("#cost")).toBe("1 step, cost 1.0");
  await load("one.txt", "@");
  expect([await text("#seen"), await text("#in-range")]).toEqual(["1 cell", "1 cell at cost 8"]);
});
