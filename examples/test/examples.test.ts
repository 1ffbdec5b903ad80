import * as M from "@scope/matrix";
import { Both, That, This } from "@scope/these";
import { expect, test } from "vitest";
import { accessibleName, parts, partsByMatch } from "../buttons.js";
import { replay, walk } from "../known-answers/referees.js";
import { lifeStep, readRle } from "../life.js";
import { reconcile } from "../reconcile.js";
import { readLevels, solve } from "../sokoban.js";

test("the three buttons, in both styles", () => {
  const icon = { glyph: "↶", name: "Undo" };
  const faces = [This("Save"), That(icon), Both("Back", icon)];
  expect(faces.map((face) => parts(face).map(({ kind, text }) => `${kind} ${text}`))).toEqual([
    ["label Save"],
    ["icon ↶"],
    ["label Back", "icon ↶"],
  ]);
  expect(faces.map(partsByMatch)).toEqual(faces.map(parts));
  expect(faces.map(accessibleName)).toEqual(["Save", "Undo", "Back"]);
});

test("reconciling two versions of a keyed list", () => {
  const before = [
    { id: 1, hp: 5 },
    { id: 2, hp: 5 },
    { id: 3, hp: 5 },
  ];
  const after = [
    { id: 4, hp: 1 },
    { id: 3, hp: 5 },
    { id: 2, hp: 4 },
  ];
  expect(reconcile(before, after, (item) => item.id)).toEqual({
    added: [after[0]],
    removed: [before[0]],
    changed: [[before[1], after[2]]],
  });
});

test("a blinker blinks", () => {
  const blinker = readRle("#C A comment\nx = 3, y = 3\n3b$3o$\n3b!");
  expect(M.toText(lifeStep(blinker))).toBe("010\n010\n010");
  expect(lifeStep(lifeStep(blinker))).toStrictEqual(blinker);
});

test("the solver solves what can be solved, and the referee accepts only a real solution", () => {
  const [level, stuck] = readLevels("; one\n######\n#    #\n# $@.#\n######\n\n'two'\n#####\n#$@.#\n#####\n");
  expect([solve(level), solve(stuck)]).toEqual(["ulldrr", undefined]);
  expect(["ulldrr", "ulldr", "dulldrr", "ll"].map((moves) => replay(level, moves))).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test("the path referee refuses jumps, walls and cut corners", () => {
  const open = M.map(M.fromText("..#\n..."), (tile) => tile === ".");
  const paths: M.Point[][] = [
    [
      [0, 0],
      [1, 1],
      [2, 1],
    ],
    [
      [0, 0],
      [2, 1],
    ],
    [
      [1, 0],
      [2, 0],
    ],
    [
      [1, 0],
      [2, 1],
    ],
  ];
  expect(paths.map((path) => walk(open, path))).toEqual([Math.SQRT2 + 1, NaN, NaN, NaN]);
});
