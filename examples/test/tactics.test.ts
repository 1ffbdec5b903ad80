import * as M from "@scope/matrix";
import { expect, test } from "vitest";
import { advance, attackRange, createBattle, moveRange, previewArrow } from "../tactics.js";

/** `h` is a hero, `e` an enemy, and `a` an enemy archer. */
function battleOn(text: string, speed: number) {
  const map = M.fromText(text.replaceAll("/", "\n"));
  const units = (letters: string) =>
    M.findAll(map, (tile) => letters.includes(tile)).map(([x, y, tile]) => ({
      at: [x, y] as const,
      speed,
      reach: tile === "a" ? 3 : 1,
    }));
  return createBattle(map, units("h"), units("ea"));
}

test("the move range goes round units and pays for mud, and the attack range lies one step beyond it", () => {
  const battle = battleOn("h~.../e..../.....", 2);
  const [hero] = battle.heroes;
  expect(moveRange(battle, hero).join(" ")).toBe("0,0,0 1,0,2");
  expect(M.toText(attackRange(battle, hero), (marked) => (marked ? "x" : "."))).toBe("xxx..\nxx...\n.....");
});

test("the arrow turns as little as it can, and leads only to cells in the move range", () => {
  const battle = battleOn("h..../...e./.#...", 4);
  const [hero] = battle.heroes;
  expect(previewArrow(battle, hero, [2, 2])?.join(" ")).toBe("0,0 1,0 2,0 2,1 2,2");
  const withArrow = M.toIndexedList(battle.map).filter(([x, y]) => previewArrow(battle, hero, [x, y]));
  expect(withArrow.map(([x, y]) => [x, y])).toEqual(moveRange(battle, hero).map(([x, y]) => [x, y]));
});

test("an enemy walks round a wall, even though that first leads away from the hero", () => {
  let battle = battleOn("e#h/.#./.#./...", 3);
  const turns = [1, 2, 3].map(() => {
    const { at, target } = advance(battle, battle.enemies[0]);
    battle = { ...battle, enemies: [{ ...battle.enemies[0], at }] };
    return `${at.join()}${target ? " attacks" : ""}`;
  });
  expect(turns).toEqual(["0,3", "2,2", "2,1 attacks"]);
});

test("an archer stops as soon as it can shoot", () => {
  const battle = battleOn("a.....h", 9);
  expect(advance(battle, battle.enemies[0])).toEqual({ at: [3, 0], target: battle.heroes[0] });
});

test("an enemy queues up behind another, and stays put if there is no way at all", () => {
  const [queue, walled] = [battleOn("e...eh", 9), battleOn("e.#.h", 9)];
  expect(advance(queue, queue.enemies[0])).toEqual({ at: [3, 0], target: undefined });
  expect(advance(walled, walled.enemies[0])).toEqual({ at: [0, 0], target: undefined });
});
