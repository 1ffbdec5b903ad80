import { readFileSync } from "node:fs";
import * as M from "@scope/matrix";
import { neighborAt } from "@scope/matrix/game";
import { expect, test } from "vitest";
import { type Terrain, canStep } from "../level/level.js";
import { exportText, isReplaceable, open, pack, save, unpack } from "../playground/src/files.js";
import { gameFinder, newGame, takeTurn } from "../playground/src/game.js";
import { History } from "../playground/src/history.js";
import { moverFor } from "../playground/src/mover.js";
import { type Scene, blank, onOtherGrid, rotated, useTool } from "../playground/src/scene.js";
import { CUT_OFF, bands } from "../playground/src/survey.js";

const stored = readFileSync(new URL("fixtures/level.json", import.meta.url), "utf8").trim();
const read = (name: string, text: string) => open(name, new TextEncoder().encode(text));

/** What a level of version 1 is stored as today. */
const upgraded = (text: string) => text.replace(/^\{("version":1,)?/, '{"version":2,"grid":"squares",');

test("a saved level opens whole, under any name, and saves the same", () => {
  for (const { right } of [read("level.json", `\ufeff${stored}`), read("level", stored)])
    expect(right && save(right)).toBe(upgraded(stored));
});

test.each([
  ["null", "no tiles"],
  [stored.replace("[0,0]", "[3,0]"), "the player must be [x, y] on the map"],
  [stored.replace("water", "toString"), 'cell 1,0 is "toString"'],
  [stored.replace('"width":3', '"width":4'), "needs 4 cells, got 3"],
  ['{"tiles":{"width":0,"height":9,"cells":[]}}', "the map is 0×9"],
])("%s is refused", (text, cause) => {
  expect(read("level.json", text).left?.[0].message).toContain(cause);
});

test("in the built-in level, a 2×2 player can get from every open cell to the goal", () => {
  const scene = read("keep.txt", fixture("../../playground/src/keep.txt")).right ?? blank(1, 1);
  const field = bands(scene, moverFor(undefined, false, 2));
  expect(M.findAll(field, (band) => band === CUT_OFF).map(([x, y]) => M.get(scene.tiles, x, y))).toEqual(
    M.findAll(scene.tiles, (tile) => tile === "wall").map(() => "wall"),
  );
  expect(scene.name).toBe("keep.txt");
});

test("history has no limit, and a new change ends the future", () => {
  const history = new History(0);
  for (let i = 1; i <= 100_000; i++) history.step(i);
  history.extend(-1);
  history.undo();
  expect(history.present).toBe(99_999);
  while (history.canUndo) history.undo();
  history.redo();
  history.step(1);
  expect([history.present, history.canRedo]).toEqual([1, true]);
  history.extend(7);
  history.undo();
  history.redo();
  expect([history.present, history.canRedo]).toEqual([7, false]);
});

const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8").trim();
const inBrowser = fixture("stored-level.json");

test.each([
  ["One way", "level-one-way.json", "stored-level.json", false],
  ["Swamp", "level-swamp.json", "stored-level-swamp.json", true],
])(
  "%s, of version 1, opens whole, from a file and from the browser's storage",
  (name, inFile, inStorage, isSample) => {
    const [file, kept] = [read(name, fixture(inFile)).right, unpack(fixture(inStorage)).right];
    expect([file && pack(file, isSample), kept && save(kept)]).toEqual(
      [inStorage, inFile].map(fixture).map(upgraded),
    );
  },
);

test("a level on hexagons opens whole, from a file and from the browser's storage", () => {
  const [inFile, inStorage] = [fixture("level-hexagons.json"), fixture("stored-level-hexagons.json")];
  const [file, kept] = [read("Hexagons", inFile).right, unpack(inStorage).right];
  expect([file?.hexagons, file && pack(file), kept && save(kept)]).toEqual(["odd-r", inStorage, inFile]);
  expect(file && exportText(file).left).toEqual(["a grid of hexagons"]);
});

test("a level with deep water opens whole, from a file and from the browser's storage", () => {
  const [inFile, inStorage] = [fixture("level-deep-water.json"), fixture("stored-level-deep-water.json")];
  const [file, kept] = [read("Deep water", inFile).right, unpack(inStorage).right];
  expect([file && pack(file), kept && save(kept)]).toEqual([inStorage, inFile]);
  expect(kept && gameFinder(kept).findPath(kept.player, kept.goal)?.cost).toBe(4 + 5 + 1);
});

test("a level on squares keeps the layout that it had on hexagons, in a file and in the browser's storage", () => {
  const [inFile, inStorage] = ["level-last-hexagons.json", "stored-level-last-hexagons.json"].map(fixture);
  const [file, kept] = [read("Turned", inFile).right, unpack(inStorage).right];
  expect([file && pack(file), kept && save(kept)]).toEqual([inStorage, inFile]);
  expect([file?.hexagons, file && onOtherGrid(file).hexagons]).toEqual([undefined, "even-q"]);
});

test.each([
  ["odd-r", 5],
  ["odd-r", 6],
  ["even-r", 5],
  ["even-r", 6],
] as const)(
  "a rotation of %s hexagons, %i high, keeps every distance, and four give the level back",
  (hexagons, height) => {
    const kinds: Terrain[] = [
      "floor",
      "north",
      "wall",
      "floor",
      "east",
      "water",
      "floor",
      "south",
      "floor",
      "west",
      "floor",
    ];
    const tiles = M.matrix(7, height, (x, y) => kinds[(x * x + 5 * y) % kinds.length]);
    const first = { ...blank(7, height, hexagons), tiles, goal: [0, 0] as M.Point };
    const field = (scene: Scene) => gameFinder(scene).distanceField([scene.goal]);
    expect(M.findAll(field(first), Number.isFinite).length).toBeGreaterThan(15);
    let scene = first;
    for (let turns = 1; turns <= 4; turns++) {
      const onSquares = rotated(onOtherGrid(scene), 1);
      scene = rotated(scene, 1);
      expect([onOtherGrid(onSquares), onOtherGrid(onOtherGrid(scene))]).toEqual([scene, scene]);
      expect(M.rows(field(scene))).toEqual(M.rows(M.rotate(field(first), turns)));
      expect(unpack(pack(scene)).right).toEqual(scene);
    }
    expect(scene).toEqual(first);
  },
);

test.each([2, 3])("on hexagons, a one-way tile in row %i is left by the same three sides", (y) => {
  const scene = { ...blank(6, 6, "odd-r"), tiles: M.set(M.repeat<Terrain>(6, 6, "floor"), 2, y, "east") };
  const open = (["NE", "E", "SE", "SW", "W", "NW"] as const).filter((direction) => {
    const [toX = 0, toY = 0] = neighborAt(scene.tiles, [2, y], direction, { hexagons: "odd-r" }) ?? [];
    const game = { scene: { ...scene, player: [2, y] as M.Point }, monsters: [], health: 1, turn: 0 };
    return takeTurn(game, [toX, toY]) !== game;
  });
  expect(open).toEqual(["NE", "E", "SE"]);
});

test("no tool puts a wall under the player or the goal, whatever their size", () => {
  const scene = blank(5, 2);
  const drawn = (next: Scene) => M.toText(next.tiles, (tile) => tile[0]);
  expect(drawn(useTool(scene, "wall", "wall", [0, 0], [4, 0], 1))).toBe("fwwfw\nfffff");
  expect(drawn(useTool(scene, "fill", "wall", [2, 0], [2, 0], 2))).toBe("ffwff\nffwff");
  expect(useTool(scene, "fill", "wall", [0, 0], [0, 0], 1)).toBe(scene);
});

test("only a stored level that says so may be written over without a question", () => {
  const marked = fixture("stored-level-swamp.json");
  const texts = [
    marked,
    inBrowser,
    marked.slice(0, -1),
    marked.replace('"version":1', '"version":3'),
    "null",
  ];
  expect(texts.map(isReplaceable)).toEqual([true, false, false, false, false]);
});

test.each([
  ["", "JSON"],
  ["null", "damaged"],
  [inBrowser.replace('"version":1', '"version":3'), "later version"],
  [inBrowser.replace("[0,0]", "[4,0]"), "the player must be [x, y] on the map"],
  [inBrowser.replace("[0,0]", '["0",0]'), "the player must be [x, y] on the map"],
  [inBrowser.replace("#", "?"), "unknown tile"],
  [inBrowser.replace("#", ""), "line 1 has 3"],
])("the stored %s is refused", (text, cause) => {
  expect(unpack(text).left?.[0].message).toContain(cause);
});

test.each(["@↑→\n↓←>\n", "@\n~\n#\n>\n", ">#@\n"])("the text %j is exported as it was read", (text) => {
  const { right } = read("map.txt", text);
  expect(right && exportText(right)).toEqual({ tag: "That", right: text });
});

test("an export names all that it loses", () => {
  const { right } = read("level.json", stored.replace("[0,0]", "[1,0]"));
  expect(right && exportText(right).left).toEqual([
    "the tile under the player",
    "the tile under the goal",
    "a goal under the player",
  ]);
});

test.each([1, 2, 3])("in game %i, monsters take allowed steps, one to a cell, and close in", (seed) => {
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const kinds: Terrain[] = ["wall", "wall", "water", "north", "east", "south", "west"];
  const scattered = M.square(80, () => kinds.at(Math.floor(random() * 25)) ?? "floor");
  const tiles = M.paste(scattered, 38, 38, M.repeat(5, 5, "floor"));
  const tileAt = (cell: M.Point) => M.get(tiles, ...cell) ?? "wall";
  const isStep = (from: M.Point, to: M.Point, dx = to[0] - from[0], dy = to[1] - from[1]) =>
    (dx === 0 && dy === 0) ||
    (Math.abs(dx) + Math.abs(dy) === 1 &&
      tileAt(to) !== "wall" &&
      canStep(tileAt(from), tileAt(to), dx ? (dx > 0 ? "E" : "W") : dy > 0 ? "S" : "N"));

  let game = newGame({ ...blank(80, 80), tiles, player: [40, 40] }, random);
  expect(game.monsters.length).toBeGreaterThan(80);
  for (let turn = 0; turn < 100 && game.health > 0; turn++) {
    const before = game.monsters;
    game = takeTurn(game, [40, 40]);
    expect(new Set([...game.monsters, [40, 40]].map(String)).size).toBe(before.length + 1);
    expect(game.monsters.filter((to) => !before.some((from) => isStep(from, to)))).toEqual([]);
  }
  expect(game.health).toBe(0);
});
