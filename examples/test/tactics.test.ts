import * as M from "@scope/matrix";
import { expect, test } from "vitest";
import { type Battle, advance, attackRange, createBattle, moveRange } from "../tactics.js";

/** `h` is a hero, `e` an enemy, and `a` an enemy archer. The units are in reading order. */
function battleOn(text: string, speed: number) {
  const map = M.fromText(text.replaceAll("/", "\n"));
  const units = M.findAll(map, (tile) => "hea".includes(tile)).map(([x, y, tile]) => ({
    team: tile === "h" ? "heroes" : "enemies",
    at: [x, y] as const,
    speed,
    reach: tile === "a" ? 3 : 1,
  }));
  return createBattle(map, units);
}

const firstRange = (battle: Battle) => moveRange(battle, battle.units[0]);
const firstAdvance = (battle: Battle) => advance(battle, battle.units[0]);

test("the move range goes round foes and pays for mud, and the attack range lies one step beyond it", () => {
  const battle = battleOn("h~.../e..../.....", 2);
  expect(firstRange(battle).cells.join(" ")).toBe("0,0,0 1,0,2");
  expect(M.toText(attackRange(battle, battle.units[0]), (marked) => (marked ? "x" : "."))).toBe(
    "xxx..\nxx...\n.....",
  );
});

test("a unit passes a friend, stops beside a foe, and can leave one", () => {
  const range = firstRange(battleOn("hh..../###e##", 9));
  expect([range.cells.map(([x]) => x), range.pathTo([2, 0])?.path.join(" ")]).toEqual([
    [0, 2, 3],
    "0,0 1,0 2,0",
  ]);
  expect(firstRange(battleOn("h.../e###", 9)).cells.length).toBe(4);
});

test("an enemy walks round a wall, even though that first leads away from the hero", () => {
  let battle = battleOn("e#h/.#./.#./...", 3);
  const turns = [1, 2, 3].map(() => {
    const { at, target } = firstAdvance(battle);
    battle = { ...battle, units: [{ ...battle.units[0], at }, battle.units[1]] };
    return `${at.join()}${target ? " attacks" : ""}`;
  });
  expect(turns).toEqual(["0,3", "2,2", "2,1 attacks"]);
});

test("an archer stops as soon as it can shoot", () => {
  const battle = battleOn("a.....h", 9);
  expect(firstAdvance(battle)).toEqual({ at: [3, 0], target: battle.units[1] });
});

test("an enemy queues up behind another, and stays put if there is no way at all", () => {
  expect(firstAdvance(battleOn("e...eh", 9))).toEqual({ at: [3, 0], target: undefined });
  expect(firstAdvance(battleOn("e.#..h", 9))).toEqual({ at: [0, 0], target: undefined });
});
