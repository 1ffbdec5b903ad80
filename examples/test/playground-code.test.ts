// The code that the playground shows must give what the page draws. The browser's tests run it as it is copied.
import { readFileSync } from "node:fs";
import { compileFunction } from "node:vm";
import * as M from "@scope/matrix";
import * as G from "@scope/matrix/game";
import { expect, test } from "vitest";
import { COLONY_CODE, type Code, copied, editorCode, gameCode } from "../playground/src/code.js";
import { open } from "../playground/src/files.js";
import { takeTurn } from "../playground/src/game.js";
import { finderFor, moverFor } from "../playground/src/mover.js";
import { blank } from "../playground/src/scene.js";
import { range, route, sight } from "../playground/src/survey.js";

const keep =
  open("keep.txt", readFileSync(new URL("../playground/src/keep.txt", import.meta.url))).right ?? blank(0, 0);
const SHOWN = { smooth: false, shape: {}, range: 8, showsSight: true, showsDistance: true };

/** The code gets nothing but what it imports. */
function run(code: Code, result: string, printed: string[] = []): unknown {
  const body = copied(code, code.shown).replace(/import (.*) from (.*);/g, "const $1 = modules[$2];");
  const modules = { "@scope/matrix": M, "@scope/matrix/game": G };
  const program = compileFunction(`${body}\nreturn ${result};`, ["modules", "console"]);
  return Reflect.apply(program, undefined, [
    modules,
    { log: (...parts: unknown[]) => printed.push(parts.join(" ")) },
  ]);
}

test.each([
  [undefined, false, 1, true, { fewestTurns: true }],
  [undefined, false, 2, false, { direct: true }],
  [undefined, true, 1, true, {}],
  [undefined, true, 2, true, { fewestTurns: true }],
  ["odd-r", false, 1, false, { fewestTurns: true }],
  ["even-q", false, 1, false, {}],
] as const)(
  "the editor's code for hexagons %s, diagonal %s, size %i, smooth %s and %j",
  (hexagons, diagonal, size, smooth, shape) => {
    const [scene, mover] = [{ ...keep, hexagons }, moverFor(hexagons, diagonal, size)];
    const settings = { ...SHOWN, mover, smooth, shape };
    const results = `[route.path, route.cost, countTurns(route.path), ${smooth ? "waypoints" : "undefined"}, seen, range.cells, distances]`;
    const way = route(scene, settings);
    expect(way.arrives).toBe(true);
    expect(run(editorCode({ scene, settings, monsters: [] }), results)).toEqual([
      way.path,
      way.cost,
      way.turns,
      way.waypoints,
      sight(scene),
      range(scene, mover, 8),
      finderFor(scene.tiles, mover).distanceField([scene.goal]),
    ]);
  },
);

test.each([
  ["the goal is cut off", "@.#>", 1, "There is no route. Nearest: 1,0 at cost 1.0"],
  ["a large player does not fit at the goal", "@..\n..>", 2, expect.stringMatching(/^There is no route/)],
  ["a large player hangs over the edge", "@.>", 2, "There is no route."],
  [
    "a large player stands on the goal, and fits nowhere",
    "@#\n##",
    2,
    expect.stringMatching(/^There is no route/),
  ],
] as const)("like the page, the code finds no route where %s", (_, map, size, line) => {
  const scene = open("map.txt", Buffer.from(map)).right ?? keep;
  const settings = { ...SHOWN, smooth: true, mover: moverFor(undefined, true, size) };
  const printed: string[] = [];
  run(editorCode({ scene, settings, monsters: [] }), "route", printed);
  expect([route(scene, settings).arrives, printed[0]]).toEqual([false, line]);
});

test.each([undefined, "odd-r"] as const)(
  "the game's code moves the monsters as a turn does, on hexagons %s",
  (hexagons) => {
    const scene = { ...keep, hexagons };
    const monsters: M.Point[] = [
      [36, 16],
      [9, 3],
      [3, 9],
      [3, 2],
      [4, 2],
    ];
    const code = gameCode({ scene, settings: { ...SHOWN, mover: moverFor(hexagons) }, monsters });
    const next = takeTurn({ scene, monsters, health: 9, turn: 0 }, scene.player);
    expect([run(code, "monsters"), next.health]).toEqual([next.monsters, 8]);
  },
);

test("the colony's code goes through the door and down the stairs", () => {
  expect(run(COLONY_CODE, "[path.at(-1), trail]")).toEqual([
    [16, 0],
    [
      [0, 0],
      [6, 0],
    ],
  ]);
});
