import { readFileSync } from "node:fs";
import * as M from "@scope/matrix";
import { expect, test } from "vitest";
import { defaultGoal, defaultStart } from "../level/ends.js";
import { CHARACTER, MOVING_AI_WEIGHTED, canStep, printable, showProblem } from "../level/level.js";
import { readLevel } from "../level/read.js";

const file = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");
const movingAi = (...rows: string[]) =>
  `type octile\nheight ${rows.length}\nwidth ${rows[0].length}\nmap\n${rows.join("\n")}`;

/** The map as text, if there is one, and then the problems. */
function read(...args: Parameters<typeof readLevel>) {
  const { left = [], right } = readLevel(...args);
  return [right && M.toText(right.tiles), ...left.map(showProblem)];
}

const encodings = (text: string) => [
  text,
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
  expect(read(JSON.stringify(M.rowVector(Object.keys(CHARACTER))))).toEqual([".~#↑→↓←≈"]);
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
  ["-1,12,3\n4,5,6", /row 0 has the field "-1", but a CSV map/],
  ["My level;;\n#;@;#\n#;.;#", /row 0 has the field "My level", but a CSV map/],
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
  expect(readLevel("####\n#@>#\n\n# wall\n@ you").tag).toBe("Both");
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
  "#,@,#,,\n#,,#,,\n,,,,",
])("%j is read as CSV", (text) => {
  for (const source of encodings(text)) expect(read(source)).toEqual(["#@#\n# #"]);
});

test.each(["#####\n#,@,#\n#,.,#\n#####", "#@,\n.;.", "[][]\n[@>]", "<..>\n.@..", "#@#\n   \n#+#", "║@║"])(
  "%j is still a text map",
  (text) => expect(read(text)[0]).toBe(text),
);

test.each([
  ["Level\n#@#>#\n#####", 'row 0 has the unknown tiles "L", "e", "v", "l", taken as floor'],
  ["Type B\n#@..>#", 'row 0 has the unknown tiles "T", "y", "p", "e", "B", taken as floor'],
  ["###\n║@║\n║>║", 'row 1 has the unknown tile "║", taken as floor'],
  ["#\u202e\u00a0", "row 0 has the unknown tiles U+202E, U+00A0, taken as floor"],
  ["abcdefghijklmn", '"k", "l" and 2 more, taken as floor'],
  ['#,","\n#,@', 'row 0 has the unknown tile ",", taken as floor'],
  [movingAi("OTGS", "...x"), 'row 1 has the unknown tile "x", taken as wall'],
  [movingAi("OTGS", ".W..", "WWWW"), 'row 1 has water, "W", taken as wall'],
  ["   \n@#>", "row 0 holds only spaces"],
  ["@#>\n   \n.#.", "row 1 holds only spaces"],
  [" @.\n ##\n .>", "column 0 holds only spaces"],
  [",@,.\n,#,#\n,.,>", "column 0 holds only spaces"],
  [",,\n@,#,>", "row 0 holds only spaces"],
  ["@.>\n@..", 'row 1 has a second "@"; only the first is the player'],
  ["#@# \n### ", "column 3 holds only spaces"],
  ["@>>", 'row 0 has a second ">"; only the first is the goal'],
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
  const steps = [
    [1, 0],
    [1, 1],
    [0, 1],
    [-1, 1],
    [-1, 0],
  ];
  const allowed = [true, true, true, false, false];
  expect(steps.map(([dx, dy]) => canStep("floor", "east", dx, dy))).toEqual(allowed);
  expect(steps.map(([dx, dy]) => canStep("north", "floor", dy, -dx))).toEqual(allowed);
});

test("control and direction characters are masked, and emoji are not", () => {
  expect(printable("a\u001b\u009b\u202e\u2066\u200b\u2028\n👩‍🚀")).toBe("a???????👩‍🚀");
});

test.each(["     ", "  ", "        \n\t\n "])("a last row of %j is dropped", (blank) => {
  for (const source of encodings(`@.#..\n..#.>\n..#..\n${blank}`))
    expect(read(source)).toEqual(["@.#..\n..#.>\n..#.."]);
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
    "water",
    "wall",
  ]);
});
