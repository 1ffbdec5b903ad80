import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { inspect } from "../inspector/inspect.js";

const folder = mkdtempSync(join(tmpdir(), "inspector-"));
afterAll(() => rmSync(folder, { recursive: true }));

function run(content: string | Uint8Array, ...args: string[]) {
  writeFileSync(join(folder, "level.txt"), content);
  return inspect(["level.txt", ...args], folder);
}

const movingAi = (height: number, width: number, rows: string) =>
  `type octile\nheight ${height}\nwidth ${width}\nmap\n${rows}`;

test("the whole report on a small level", () => {
  expect(run("######\n#@.~>#\n####")).toEqual({
    exitCode: 0,
    text: `level.txt: text map, 6×3
  ######
  #@.~>#
  ####

Tiles
  "#" 12
  " " 2
  "." 1
  ">" 1
  "@" 1
  "~" 1

The level was read, with 1 warning
  warning: row 2 has 4 of 6 cells, and was padded with spaces

Route from A 1,1 to B 4,1: 3 steps, cost 6
  ######
  #A**B#
  ####

Field of view from 1,1, radius 8: 17 cells
  ######
  #A.~>#
  ####

Edit: 2 cells changed
  3,1 "~" → "#"
  4,1 ">" → "#"
  route now: there is no way
Undo: 0 differences from the original
  route now: 3 steps, cost 6`,
  });
});

test("with no file it inspects the built-in level, and --help explains", () => {
  expect(inspect([], folder).text).toMatch(
    /^keep.txt: text map, 40×22\n[^]*Route from A 2,2 to B 36,16: \d+ steps/,
  );
  expect(inspect(["--help"], folder).text).toContain("--from x,y");
});

test("a Moving AI map has its own walls, and a large map gets a window", () => {
  expect(run(movingAi(2, 3, ".@.\n..."), "--from", "0,0", "--to=2,0").text).toContain(
    "4 steps, cost 4\n  A@B\n  ***",
  );
  const { text } = run(`${".".repeat(200)}\n`.repeat(100), "--from", "199,99");
  expect(text).toContain("(window of 78×24 from 122,76)");
  expect(Math.max(...text.split("\n").map((line) => line.length))).toBe(80);
});

test("the same map reads alike however it was saved", () => {
  const map = movingAi(2, 3, ".@.\n...");
  const windows = `\ufeff${map.replaceAll("\n", "\r\n")}\r\n\r\n`;
  expect(run(`${map.replaceAll("\n", " \n")}\t\n   \n`)).toEqual(run(map));
  expect([run(windows), run(Buffer.from(windows, "utf16le"))]).toEqual([run(map), run(map)]);
});

test("a header that disagrees with the rows is an error, with every problem listed", () => {
  expect(run(movingAi(3, 3, "...\n.."))).toEqual({
    exitCode: 1,
    text: `Cannot read level.txt: it has 2 problems
  error: the header says height 3, but the map has 2 rows
  error: row 1 has 2 cells, but the header says width 3`,
  });
});

test("a map of only walls is inspected, and control characters never reach the terminal", () => {
  expect(run("#").text).toContain("there is no way");
  expect(run(".\u001b[2J\t").text).not.toMatch(/[^\P{Cc}\n]/u);
});

test.each<[() => ReturnType<typeof inspect>, number, RegExp]>([
  [() => inspect(["missing.txt"], folder), 1, /missing.txt: no such file or directory$/],
  [() => inspect(["."], folder), 1, /directory$/],
  [() => run(""), 1, /the map is empty$/],
  [() => run(new Uint8Array([0x89, 0x50])), 1, /not valid UTF-8/],
  [() => run("type octile\nheight x\nwidth 1\nmap\n."), 1, /header needs/],
  [() => run("..", "--from", "2,0"), 2, /--from 2,0 is outside the map, which is 2×1$/],
  [() => run("..", "--to", "1"), 2, /--to needs two whole numbers/],
  [() => run("..", "--to"), 2, /--to needs two whole numbers/],
  [() => run("..", "--from", "1", "1"), 2, /--from needs two whole numbers joined by a comma, with no space/],
  [() => run("..", "--to", "1,", "1"), 2, /--to needs two whole numbers joined by a comma, with no space/],
  [() => run("..", "--weighted=yes"), 2, /--weighted takes no value, but got "yes"/],
  [() => run("..", "--weighted", "true"), 2, /--weighted takes no value, but got "true"/],
  [() => run("..", "--walls"), 2, /--walls needs tiles/],
  [() => run("..", "--walls", "--weighted"), 2, /--walls needs tiles/],
  [() => run("-1,12\n3,3"), 1, /2×2 map are not known: it has the tiles "-1", "12", "3"; use --walls/],
  [() => run("..", "--fast"), 2, /no option --fast/],
  [() => run("..", "other.txt"), 2, /expected one file/],
])("bad input %# gets one line that names the cause", (attempt, code, cause) => {
  const { exitCode, text } = attempt();
  expect([exitCode, text.split("\n").length]).toEqual([code, 1]);
  expect(text).toMatch(cause);
});

test("nothing in a file, in its name or in an argument gives orders to the terminal", () => {
  const name = "a\u001b[2J\u202e.txt";
  const missing = inspect([name], folder);
  writeFileSync(join(folder, "a\u202e.txt"), "@\u202e>");
  const results = [
    missing,
    inspect(["a\u202e.txt"], folder),
    inspect([name, name], folder),
    inspect([`--${name}`], folder),
    inspect(["--to", name], folder),
    run(`{"a\u202e": \u001b}`),
    run('{"width":1,"height":1,"cells":["a\u202eb"]}'),
  ];
  for (const { text } of results) expect(text).not.toMatch(/[^\P{C}\n]/u);
  expect(missing.text).toContain("a?[2J?.txt");
});

test("a saved level is inspected between its own ends", () => {
  const tiles = { width: 3, height: 1, cells: ["floor", "water", "floor"] };
  expect(run(JSON.stringify({ tiles, player: [2, 0], goal: [1, 0] })).text).toMatch(
    /saved level, 3×1[^]*Route from A 2,0 to B 1,0: 1 step, cost 4/,
  );
});

test("--weighted prices swamp and water", () => {
  const route = (to: string, ...args: string[]) =>
    run(movingAi(1, 3, ".SW"), "--from=0,0", "--to", to, ...args).text;
  expect(route("1,0")).toContain("B 1,0: 1 step, cost 1\n");
  expect(route("2,0")).toMatch(/--weighted prices them[^]*B 2,0: there is no way/);
  expect(route("2,0", "--weighted")).toContain("B 2,0: 2 steps, cost 7\n");
});

test("the movement range is priced from the start outwards", () => {
  expect(run("..@~..", "--range", "4").text).toContain(
    "Movement range from A 2,0, for a cost of 4: 4 cells\n  **A*..\n",
  );
  expect(run("..@~..", "--range=3.9").text).toContain("3 cells\n  **A~..\n");
  expect(run("..@~..", "--range=0").text).toContain("1 cell\n  (window of 3×1 from 1,0)\n  .A~\n");
});

test("unasked, the range is shown on all but the smallest maps", () => {
  expect(inspect([], folder).text).toContain("Movement range from A 2,2, for a cost of 6:");
  expect(run("@......").text).toContain("for a cost of 6: 7 cells");
  expect(run("@.....").text).not.toContain("Movement range");
});

test.each(["-1", "far", "", "1,5"])("--range %j is refused", (range) => {
  const { exitCode, text } = run("@.", `--range=${range}`);
  expect([exitCode, text]).toEqual([2, expect.stringContaining("--range needs a number")]);
});

test("a goal that is cut off, or a wall, gets the nearest approach", () => {
  const approach = "there is no way\n  nearest approach: N 2,0, after 2 steps, cost 2\n";
  expect(run("@..#>").text).toContain(`${approach}  A*N#B\n`);
  expect(run("@..#>", "--to", "3,0").text).toContain(`${approach}  A*NB>\n`);
  expect(run("@#>").text).toContain("there is no way\n  nearest approach: A itself\n  A#B\n");
});

test("one-way tiles hold for the route, the range and the choice of a goal", () => {
  expect(run("@→>").text).toContain("B 2,0: 2 steps");
  expect(run("@.←>", "--range", "9").text).toMatch(/nearest approach: N 1,0[^]*cost of 9: 2 cells/);
  expect(run("...→@→.").text).toContain("to B 6,0: 2 steps");
});

test("an end that is on a wall is named", () => {
  expect(run("##.>", "--from", "0,0").text).toContain(
    'A 0,0 is on a wall, "#"; use --from to choose an open cell\nRoute from A 0,0 to B 3,0: there is no way',
  );
  expect(run("@.#", "--to", "2,0").text).toContain('B 2,0 is on a wall, "#"; use --to');
  expect(run("@#>").text).not.toContain("on a wall");
});

test("a clean level says so, and one of anything is not a plural", () => {
  const { text } = run("@>", "--range=0");
  expect(text).toContain("\nNo problems found\n");
  for (const report of [text, run("@").text, run(movingAi(2, 2, ".")).text])
    expect(report).not.toMatch(/\b1 [a-z]+s\b/);
});

test("long numbers are drawn as their terrain and counted as themselves, and a misspelt wall is named", () => {
  expect(run("-1,395,-1\n-1,-1,-1", "--walls", "395").text).toContain(
    '3×2\n  .#.\n  ...\n\nTiles\n  "-1" 5\n  "395" 1',
  );
  expect(run("-1,395,-1\n-1,-1,-1", "--walls", "359").text).toContain('does not have the wall tile "359"');
});

test("a level that was saved on hexagons is inspected on them", () => {
  const { text } = run(readFileSync(new URL("fixtures/level-hexagons.json", import.meta.url)));
  expect(text).toMatch(/saved level, 3×3, on "odd-r" hexagons[^]*B 2,2: 3 steps, cost 4/);
});

test("a warning names the flag that helps", () => {
  expect(run(movingAi(1, 2, ".W")).text).toMatch(/warning: row 0 has water.*use --weighted/);
  expect(run("1,1\n0,0").text).toMatch(/1 was taken as wall.*use --walls/);
  expect(run("+-+\n|@|\n+-+").text).toMatch(/not known.*try --walls "\+,-,\|"$/);
  expect(run("@X>#").text).toMatch(/unknown tile "X".*use --walls/);
});

test.each([
  ["0,1,0\n0,0,0", [], "4 steps"],
  ["1,0,1\n1,1,1", ["--walls", "0"], "4 steps"],
  ["0,2,0\n0,3,0", ["--walls=2,3"], "there is no way"],
  ["-1,12,-1\n7,7,7", ["--walls", "12"], "4 steps"],
  ["[[0,12,0],[0,0,0]]", ["--walls", "12"], "4 steps"],
  ["0.5 2.0 0.5\n0.5 0.5 0.5", ["--walls", "2.0"], "4 steps"],
  ["0,-1,0\n0,0,0", ["--walls", "-1"], "4 steps"],
  ["0,5,0\n0,0,0", ["--walls", "none"], "2 steps"],
  [".@.\n.@.", ["--walls", "@"], "there is no way"],
  [".X.\n.#.\n.|.", ["--walls", "X|"], "there is no way"],
  [".+.\n.-.\n.|.", ["--walls", "-+|"], "there is no way"],
  [".,.\n.,.\n...", ["--walls", ","], "6 steps"],
  [". ..\n.,..", ["--walls", "space,comma"], "there is no way"],
  [movingAi(1, 3, ".S."), ["--walls", "S"], "there is no way"],
])("the walls of %j with %j", (map, flags, route) => {
  const { text } = run(map, "--from=0,0", "--to=2,0", ...flags);
  expect(text).toContain(`B 2,0: ${route}`);
  expect(text.includes("No problems found")).toBe(flags.length > 0);
});
