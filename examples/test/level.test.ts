import { readFileSync } from "node:fs";
import * as M from "@scope/matrix";
import { expect, test } from "vitest";
import { defaultGoal, defaultStart } from "../level/ends.js";
import {
  CHARACTER,
  type Format,
  type Walls,
  MOVING_AI_WEIGHTED,
  canStep,
  printable,
  showProblem,
} from "../level/level.js";
import { readLevel as readBytes } from "../level/read.js";

const file = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");
const readLevel = (source: string | Uint8Array, name?: string, format?: Format, walls?: Walls) =>
  readBytes(typeof source === "string" ? Buffer.from(source) : source, name, format, walls);
const wallsOf = (...tiles: string[]) => new Map(tiles.map((tile) => [tile, true]));
const movingAi = (...rows: string[]) =>
  `type octile\nheight ${rows.length}\nwidth ${rows[0].length}\nmap\n${rows.join("\n")}`;

/** The map as text, if there is one, and then the problems. */
function read(...args: Parameters<typeof readLevel>) {
  const { left = [], right } = readLevel(...args);
  return [right && M.toText(right.tiles), ...left.map(showProblem)];
}

const encodings = (text: string) => [
  Buffer.from(text),
  Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}\r\n`),
  Buffer.from(`\ufeff${text}`, "utf16le"),
  Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
];

test("the built-in level has no warnings", () => {
  expect(readLevel(file("../level/keep.txt")).tag).toBe("That");
});

test("a saved level keeps its ends and the terrain under them, in every encoding", () => {
  const stored = file("fixtures/level.json");
  const indented = JSON.stringify(JSON.parse(stored), null, 2);
  for (const source of [...encodings(stored), ...encodings(indented), `${stored}\x1a`]) {
    const { left, right: level } = readLevel(source);
    expect(left).toBeUndefined();
    expect(
      level && [
        M.flatten(level.tiles).map(level.format.terrain),
        defaultStart(level),
        defaultGoal(level, [0, 0], 0),
      ],
    ).toEqual([
      ["floor", "water", "wall"],
      [0, 0],
      [1, 0],
    ]);
  }
});

test("a matrix's JSON is read, of characters or of terrains", () => {
  for (const source of encodings(JSON.stringify(M.fromText("#@#\n#~>"))))
    expect(read(source)).toEqual(["#@#\n#~>"]);
  expect(read(JSON.stringify(M.rowVector(Object.keys(CHARACTER))))).toEqual([".~#↑→↓←≈≋"]);
  expect(read(JSON.stringify(M.rowVector([0, 1])))).toEqual([
    "01",
    "warning: the map is made of numbers: 1 was taken as wall, and 0 as floor",
  ]);
});

test.each([
  ['{"tiledversion":"1.8.2","layers":[]}', /Tiled's JSON.*recipes\.md/],
  ['{"tilewidth":16,"tiles":[]}', /Tiled's JSON/],
  ['{"__header__":{},"levels":[]}', /LDtk's JSON.*recipes\.md/],
  ['{\n"name": "x"\n}', /JSON with no tiles.*recipes\.md/],
  ["[0, 1]", /item 0 is not a row/],
  ["[[0, 1],\n [1]]", /row 1/],
  ["[]", /empty/],
  ["{}", /JSON with no tiles/],
  ['{"tiles":', /not valid JSON/],
  ['{"width":0,"height":67108864,"cells":[]}', /the map is 0×67108864/],
  ['{"width":2,"height":1,"cells":["#",null]}', /cell 1,0 is null, and not a character/],
  ['{"tiles":{"width":1,"height":1,"cells":["floor"]},"player":["0",0]}', /the player must be/],
  ['<?xml version="1.0"?>\n<map version="1.8">\n</map>', /Tiled's XML.*recipes\.md/],
  ["<level>\n</level>", /is XML.*recipes\.md/],
  ["{\\rtf1\\ansi #@#}", /rich text/],
  ["-1,395,-1\n-1,-1,-1", /walls of this 3×2 map are not known: it has the tiles "-1", "395"$/],
  ["0 10 0 0\n0 -1 1 0\n0 0 0 0", /4×3 map are not known: it has the tiles "0", "10", "-1", "1"$/],
  ["XXXX\nX@ X\nXXXX", /not known: it has the tiles "X", "@", " "$/],
  ["████\n█..█", /not known: it has the tiles "█", "."$/],
  ["@@@@\n@..@\n@@@@", /not known: it has the tiles "@", "."$/],
  ["\u22121,5\n\u22121,\u22121", /has the field "\u22121"/],
  ["(1) 5\n(1) (1)", /has the field "\(1\)"/],
  ["[[0,2],[1,0]]", /not known/],
  ["+++++\n+@+>+\n+++++", /not known: it has the tiles "\+", "@", ">"$/],
  ["#,#,,#,wall\n@,>,,.,floor", /row 0 has the field "wall".*legend/],
  ["1,1,,1,wall\n0,0,,0,floor", /row 0 has the field "wall".*legend/],
  ['"","V1","V2"\n"1",0,1\n"2",0,0', /row 0 has the field "V1".*header/],
  ["version 1\n0\tmaps/a.map\t3\t2\t0\t0\t2\t1\t2.41421", /scenario.*is no map/],
  ["version 1.0\n0 a.map 3 2 0 0 2 1 2.41", /scenario.*is no map/],
  ['{"version":3,"tiles":[]}', /later version/],
  [file("fixtures/level-hexagons.json").replace("odd-r", "round"), /the grid must be one of/],
  ["My level;;\n#;@;#\n#;.;#", /row 0 has the field "My level".*delete any title/],
  ['```json\n{"cells":[]}\n```', /Markdown code block/],
  [",,\n,,", /the map is empty/],
  ["; 1\n####\n#@$.#\n\n; 2\n'Two'\n####\n#+$#", /several levels, 2 in all/],
  ["Level 1\n#@>#\nLevel 2\n#>@#\n\n#@#", /several levels, 3 in all/],
  [`Arena\n${movingAi("..")}`, /Moving AI header/],
  ["height 1\nwidth 2\nmap\n..", /Moving AI header/],
])("%j is refused, in every encoding", (text, cause) => {
  for (const source of encodings(text))
    expect(read(source)).toEqual([undefined, expect.stringMatching(cause)]);
});

test("JSON in a legacy code page is refused for its encoding", () => {
  const bytes = Buffer.from('{"width":1,"height":1,"cells":["é"]}', "latin1");
  expect(read(bytes)).toEqual([undefined, expect.stringMatching(/not valid.*utf-8/i)]);
});

test("a key under the map is not a second level", () => {
  expect(read("####\n#@>#\n\n# wall\n@ you")[1]).toContain('"# wall", "@ you"');
});

test("a name tells damaged JSON from a map", () => {
  expect(read("{tiles: 1}", "a.json")).toEqual([undefined, expect.stringContaining("not valid JSON")]);
  expect(read("#@>#", "a.json")).toEqual(["#@>#"]);
});

test.each([
  "#,@,#\n#,,#",
  "#;@;#\n#; ;#",
  "#\t@\t#\n#\t\t#",
  '"#","@","#"\n"#","","#"',
  "#, @, #\n#, , #",
  "#,@,#\n\n  \n#,,#",
  "sep=;\n#;@;#\n#;;#",
  "sep=|\n#|@|#\n#||#",
  '"#", "@", "#"\n"#", "", "#"',
  "wall,@,wall\nwall,,wall",
])("%j is read as CSV", (text) => {
  for (const source of encodings(text)) expect(read(source)).toEqual(["#@#\n# #"]);
});

test.each([
  "#####\n#,@,#\n#,.,#\n#####",
  "#@,\n.;.",
  "[][]\n[@>#",
  "<..>\n.@.#",
  "#@#\n   \n#+#",
  "║@#",
  "11111\n1 1 1\n1   1",
])("%j is still a text map", (text) => expect(read(text)[0]).toBe(text));

test.each([
  ["#@+>#", 'unknown tile "+", taken as floor'],
  ["###\n║@║\n║>║", 'unknown tile "║", taken as floor'],
  ["#\u202e\u00a0\t.\n#####", "unknown tiles U+202E, U+00A0, U+0009, taken as floor"],
  ["#abcdefghijklmnopqrstuvwxyzABCDEF", '"C", "D" and 2 more, taken as floor'],
  ['#,","\n#,@', 'unknown tile ",", taken as floor'],
  ['#,",#\n#,@,#', 'unknown tile """, taken as floor'],
  [movingAi("OTGS", "...x"), 'unknown tile "x", taken as wall'],
  [movingAi("OTGS", ".W..", "WWWW"), 'row 1 has water, "W", taken as wall'],
  ["   \n@#>", "row 0 is empty"],
  ["@#>\n   \n.#.", "row 1 is empty"],
  [",,\n@,#,>", "row 0 is empty"],
  ["#@# \n### ", "column 3 is empty"],
  ["@#>\n@..", 'more than one "@"; only the first counts'],
  ["@#>>", 'more than one ">"; only the first counts'],
])("%j has one warning", (text, warning) => {
  expect(read(text)).toEqual([expect.any(String), expect.stringContaining(warning)]);
});

test("swamp and water have the published rules, unless the weighted ones are asked for", () => {
  const prices = ({ right }: ReturnType<typeof readLevel>) =>
    right && M.flatten(right.tiles).map(right.format.cost);
  const weighted = readLevel(movingAi(".SWT"), "", MOVING_AI_WEIGHTED);
  expect(prices(readLevel(movingAi(".SWT")))).toEqual([1, 1, Infinity, Infinity]);
  expect([weighted.tag, prices(weighted)]).toEqual(["That", [1, 2, 5, Infinity]]);
});

test("a one-way tile can be crossed and left in any direction but against its arrow", () => {
  const directions = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"] as const;
  expect(directions.filter((way) => !canStep("floor", "east", way))).toEqual(["SW", "W", "NW"]);
  expect(directions.filter((way) => !canStep("north", "floor", way))).toEqual(["SE", "S", "SW"]);
});

test("control and direction characters are masked, and emoji are not", () => {
  expect(printable("a\u001b\u009b\u202e\u2066\u200b\u2028\n👩‍🚀")).toBe("a???????👩‍🚀");
});

test.each([
  [",,1,,\n,,1,,\n,,1,,\n,,,,", [5, 4]],
  ["  1  \n  1  \n  1  \n     ", [5, 4]],
  ["@.#\n.#>\n   ", [3, 3]],
  ["  @.#\n  .#>", [5, 2]],
  ["@ # >\n  #  ", [5, 2]],
  ["@,.,#,\n.,#,>,", [4, 2]],
  [",,,,\n,@,.,#,\n,.,#,>,\n,,,,", [5, 4]],
])("nothing is cropped from %j, and what is empty gets a warning", (text, size) => {
  for (const source of encodings(text)) {
    const { left = [], right } = readLevel(source);
    expect(right && M.size(right.tiles)).toEqual(size);
    expect(left.map(showProblem)).toContainEqual(expect.stringContaining("is empty, and was taken as floor"));
  }
});

test.each([
  ["@,#,>\n,#,\n,,", "@#>\n # \n   ", "row 2"],
  ["@\t#\t>\n\t#\t\n\t\t", "@#>\n # \n   ", "row 2"],
  ["@#>\n # \n   ", "@#>\n # \n   ", "row 2"],
  ["@,,\n#,#,\n>,,", "@  \n## \n>  ", "column 2"],
])("where floor is empty, %j keeps its empty edge", (text, map, edge) => {
  for (const source of encodings(text))
    expect(read(source)).toEqual([map, `warning: ${edge} is empty, and was taken as floor`]);
});

test.each([
  "0 10 0 0\n0 -1 1 0\n0 0 0 0",
  "  0  10   0   0\n  0  -1   1   0\n  0   0   0   0",
  "0;10,0;0;0\n0;-1,0;1;0\n0;0;0;0",
])("%j keeps each number as one tile", (text) => {
  const { left, right } = readLevel(text, "", undefined, wallsOf("10"));
  expect([left, right && M.rows(right.tiles).join("/")]).toEqual([undefined, "0,10,0,0/0,-1,1,0/0,0,0,0"]);
  expect(right && M.findAll(right.tiles, (tile) => right.format.cost(tile) > 1)).toEqual([[1, 0, "10"]]);
});

test.each([",0,1\n0,0,1\n1,0,0", ";A;B\n1;0;1\n2;0;0"])(
  "the labels of %j are left out, with a warning",
  (text) => {
    expect(read(text).slice(0, 2)).toEqual(["01\n00", expect.stringMatching(/header.*left out/)]);
  },
);

test.each(["0,1,2\n0,1,0", "0,1\n1,0\n2,0"])(
  "labels on one side of %j are named, and not guessed at",
  (text) => {
    expect(read(text)).toEqual([
      undefined,
      expect.stringContaining("like a header"),
      expect.stringContaining("not known"),
    ]);
  },
);

test("a tile that is named as a wall is no mark", () => {
  const { left, right } = readLevel("@@@@\n@..@\n>>>>", "", undefined, wallsOf("@", ">"));
  const start = right && defaultStart(right);
  expect([left, start, right && start && defaultGoal(right, start, 9)]).toEqual([undefined, [2, 1], [1, 1]]);
});

test.each([
  (line: string) => line.split("").join(" "),
  (line: string) => line.split("").join("  "),
  (line: string) => `   ${line.split("").join(" ")} `,
])("spaces between tiles are not cells (%#)", (spaced) => {
  const rows = ["#####", "#@ .#", "#####", "#..>#"];
  expect(read(rows.map(spaced).join("\n"))).toEqual([
    rows.join("\n"),
    expect.stringContaining("spaces between them"),
  ]);
});

test.each([
  "1,1,1\n0,0,1",
  "1;1;1\n0;0;1",
  "1.0,1.0,1.00E+00\n0.0,0.000000e+00,1.0",
  "111\n001",
  "1 1 1\n0 0 1",
  "1.0 1.0 1.0\n0.0 0.0 1.0",
  "1.000e+00 1.000e+00 1.000e+00\n0.000e+00 0.000e+00 1.000e+00",
  "TRUE,TRUE,TRUE\nFALSE,FALSE,TRUE",
  "[[1,1,1],[0,0,1]]",
  "[[true,true,true],[false,false,true]]",
  '["111","001"]',
  '{"width":3,"height":2,"cells":[1,1,1,0,0,1]}',
])("%j has 1 as its wall, and says so", (text) => {
  for (const source of encodings(text)) {
    const { left = [], right } = readLevel(source);
    expect(right && M.toText(right.tiles, (tile) => CHARACTER[right.format.terrain(tile)])).toBe("###\n..#");
    expect(left.map(showProblem)).toContainEqual(expect.stringContaining("1 was taken as wall"));
  }
});

test("a digit in a drawn map is not a wall", () => {
  const { right } = readLevel("#@1>#");
  expect(right?.format.terrain("1")).toBe("floor");
});

test("the weighted rules keep a Warcraft III map's terrain", () => {
  const { right } = readLevel(movingAi(".SWT"), "", MOVING_AI_WEIGHTED);
  expect(right && M.flatten(right.tiles).map(right.format.terrain)).toEqual([
    "floor",
    "swamp",
    "deep",
    "wall",
  ]);
});

const MAZE = "+--+--+\n|@ |  |\n+  +  +\n|    >|\n+--+--+";

test.each([
  [MAZE, "+-|", "@ >"],
  ["+++++\n+@+>+\n+++++", "+", "@>"],
  ["###\n#@+\n#~>", "#", "@+~>"],
  ["XXXX\nXo.X", "X", "o."],
  ["@@@\n@.@", "@", "."],
  [",1\n0,1", "1", " 0"],
  ["2,3\n3,3", "", "23"],
])("every tile of %j is offered, and %j are the likely walls", (text, walls, others) => {
  const offered = [...(readLevel(text).left?.find(({ likely }) => likely)?.likely ?? [])];
  const those = (answer: boolean) => offered.flatMap(([tile, is]) => (is === answer ? tile : [])).join("");
  expect([those(true), those(false)]).toEqual([walls, others]);
});

test("an answer overrules the format both ways, and leaves nothing to warn of", () => {
  const answer = new Map(Object.entries({ "#": false, "|": true, "~": true, "≈": false, "+": false }));
  const { left, right } = readLevel("#|~≈+", "", undefined, answer);
  expect([left, right && M.flatten(right.tiles).map(right.format.cost)]).toEqual([
    undefined,
    [1, Infinity, Infinity, 2, 1],
  ]);
});

const ROOM = "#######\n#@.#.>#\n#######";
const TEXTURES = ["NO ./textures/north.xpm", "SO ./textures/south.xpm", "F 220,100,0", "R 1920 1080"];

test.each([
  ...["1 13 31", "3 7", "13", "7x3", "7,3", "; 1", "Level", "Dungeon", "Type B", "# my first map"].flatMap(
    (line) => [
      [`${line}\n${ROOM}`, [line]],
      [`${ROOM}\n\n${line}`, [line]],
    ],
  ),
  ["10 10\n1111111\n1000001\n1111111", ["10 10"]],
  ["5 3\n# # # # #\n# @ . > #\n# # # # #", ["5 3"]],
  ["3 4\n1 1 1 1\n1 0 0 1\n1 1 1 1", ["3 4"]],
  ["1 13 31\n1 1\n1 0\n1 1", ["1 13 31"]],
  ["3 3\n0 0\n0 1 0\n0 1 0\n0 0 0", ["3 3", "0 0"]],
  ["3,4,,\n1,1,1,1\n1,0,0,1\n1,1,1,1", ["3 4"]],
  [`${TEXTURES.join("\n")}\n\n  1111\n111N01\n111111`, TEXTURES],
  [`${ROOM}\n#: wall\n@ = you`, ["#: wall", "@ = you"]],
  ["####  # wall\n#@>#  @ you\n####", ["####  # wall", "#@>#  @ you"]],
  ["####  # wall\n#@>#  @ hero\n####        ", ["####  # wall", "#@>#  @ hero"]],
  ["####  # wall\n#@>#  @ hero", ["####  # wall", "#@>#  @ hero"]],
] as [string, string[]][])("%j is refused, and the lines that are not map are named", (text, lines) => {
  const named = `the map: ${lines.map((line) => `"${line}"`).join(", ")}. Delete`;
  for (const walls of [undefined, wallsOf("1")])
    expect(read(text, "", undefined, walls)).toEqual(
      expect.arrayContaining([undefined, expect.stringContaining(named)]),
    );
});

test.each([
  MAZE,
  "#######\n#@kob>#\n#######",
  "########\n# BOSS #\n# @  > #\n########",
  "#####\n#orc#\n#@..###\n#######",
  "@.key\n..#.>",
  "SFFF\nFHFH\nFFFH\nHFFG",
  "Sabqponm\nabcryxxl\naccszExk",
  "WWWWW\nWGGW\nWWWWW",
  "####\n# .#\n#  ###\n#*@  #\n#  $ #\n######",
  "  111111\n111 1001\n11110111 111\n10N01",
  "10\n01",
  "0x0\n1x1",
  "XXXXX\nX 1 X\nX2  X\nXXXXX",
])("%j is all map, though it has letters, numbers or short rows", (text) => {
  const rows = read(text, "", undefined, wallsOf())[0]?.split("\n");
  expect(rows?.map((row) => row.trimEnd())).toEqual(text.split("\n"));
});

test.each([
  ["1,1,1\n1,7\n1,,1", "111\n17 \n1 1"],
  ["1,1,1\n,7,\n1,1,1", "111\n 7 \n111"],
  ["1,1,1\n0,0,\n1,0,1", "111\n00 \n101"],
  ["1,1,1\n1,7,1\n1,1,1", "111\n171\n111"],
  ["X X X\n0 X 0\nX X X\nX . X", "XXX\n0X0\nXXX\nX.X"],
])("%j is all map, though a row is short or has a number of its own", (text, map) => {
  expect(read(text, "", undefined, wallsOf())[0]).toBe(map);
});

test("a workbook is told to become CSV, and a map that begins with the same letters is read", () => {
  for (const start of ["504b03041400060008", "d0cf11e0a1b11ae1"])
    expect(read(Buffer.from(start, "hex"))).toEqual([undefined, expect.stringContaining("save it as CSV")]);
  expect(read("PK#\n@.>")[0]).toBe("PK#\n@.>");
});
