// The code that the playground shows must run, and give what the page draws.
import { readFileSync } from "node:fs";
import { compileFunction } from "node:vm";
import * as M from "@scope/matrix";
import * as G from "@scope/matrix/game";
import { expect, test } from "vitest";
import { canStep } from "../level/level.js";
import { COLONY_CODE, editorCode, gameCode } from "../playground/src/code.js";
import { open } from "../playground/src/files.js";
import { takeTurn } from "../playground/src/game.js";
import { FOUR_WAY, finderFor, moverFor } from "../playground/src/mover.js";
import { blank } from "../playground/src/scene.js";
import { route, sight } from "../playground/src/survey.js";

const scene =
  open("keep.txt", readFileSync(new URL("../playground/src/keep.txt", import.meta.url))).right ?? blank(0, 0);
const SHOWN = { smooth: false, fewestTurns: false, range: 8, showsSight: true, showsDistance: true };

function run(code: string, given: object, result: string): unknown {
  const body = `${code.replace(/import (.*) from .*/, "const $1 = G;")}\nreturn ${result};`;
  const scope = { G, map: scene.tiles, canStep, ...given };
  return Reflect.apply(compileFunction(body, Object.keys(scope)), undefined, Object.values(scope));
}

test.each([
  ["four", 1, true, true],
  ["four", 2, false, false],
  ["eight", 1, true, false],
  ["eight", 2, true, true],
  ["hexagons", 1, false, true],
] as const)(
  "the editor's code for %s, size %i, smooth %s, fewest turns %s",
  (moves, size, smooth, fewestTurns) => {
    const mover = moverFor(moves, size);
    const settings = { ...SHOWN, mover, smooth, fewestTurns };
    const results = `[route.path, route.cost, ${smooth ? "waypoints" : "undefined"}, seen, range.cells, distances]`;
    const [way, finder] = [route(scene, settings), finderFor(scene.tiles, mover)];
    expect(way.arrives).toBe(true);
    expect(run(editorCode({ scene, settings, monsters: [] }), {}, results)).toEqual([
      way.path,
      way.cost,
      way.waypoints,
      sight(scene, mover),
      finder.reachable(scene.player, { maxCost: 8 }).cells,
      finder.distanceField([scene.goal]),
    ]);
  },
);

test("the game's code moves the monsters as a turn does", () => {
  const monsters: M.Point[] = [
    [9, 3],
    [3, 9],
    [36, 16],
  ];
  const code = gameCode({ scene, settings: { ...SHOWN, mover: FOUR_WAY }, monsters });
  const next = takeTurn({ scene, monsters, health: 1, turn: 0 }, scene.player);
  expect(run(code, { monsters: [...monsters] }, "monsters")).toEqual(next.monsters);
});

test("the colony's code walks towards a tree", () => {
  const given = {
    pathfinder: G.pathfinder,
    map: M.fromText(".........T"),
    cost: (tile: string) => (tile === "T" ? Infinity : 1),
    linksFrom: () => undefined,
    at: [0, 0],
    trees: [[9, 0]],
    blocked: [],
  };
  expect(run(COLONY_CODE, given, "[path.at(-1), trail]")).toEqual([
    [8, 0],
    [
      [0, 0],
      [6, 0],
    ],
  ]);
});
