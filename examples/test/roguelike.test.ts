import * as M from "@scope/matrix";
import { expect, test } from "vitest";
import { type Game, turn, walker } from "../roguelike.js";

/**
 * `@` is the player, `m` a monster, `h` a hurt one, `a` an archer and `g` a guard that looks east.
 * With `known`, there is nothing to explore.
 */
function play(text: string, turns: number, known = true) {
  const map = M.fromText(text, { dedent: true });
  const actors = (letters: string) =>
    M.findAll(map, (tile) => letters.includes(tile)).map(([x, y, tile]) => ({
      at: [x, y] as const,
      health: tile === "h" ? 1 : 50,
      archer: tile === "a",
      facing: tile === "g" ? ("E" as const) : undefined,
    }));
  const finder = walker(map);
  const games: Game[] = [
    { map, seen: M.map(map, () => known), player: actors("@")[0], monsters: actors("mhag"), arrows: [] },
  ];
  while (games.length <= turns) games.push(turn(games[games.length - 1], finder));
  return { games, last: games[turns] };
}

test("monsters queue through a door to the player, never sharing a cell", () => {
  const { games, last } = play(
    `
    m.#.....
    mm....@.
    m.#.....`,
    12,
  );
  for (const { player, monsters } of games) {
    expect(new Set([player, ...monsters].map(({ at }) => at.join())).size).toBe(5);
  }
  expect(last.monsters.map(({ at }) => at.join()).sort()).toEqual(["2,1", "3,1", "4,1", "5,1"]);
  expect(last.player.health).toBeLessThan(50);
});

test("a hurt monster flees, past a near corner to the far one", () => {
  const { last } = play(
    `
    @.h.#.........
    ##.##.########
    ##....########`,
    16,
  );
  expect(last.monsters[0].at).toEqual([13, 0]);
});

test("an archer walks until it can see, and then shoots", () => {
  const { games } = play(
    `
    a##.
    ...@`,
    2,
  );
  expect(games.map(({ arrows }) => arrows.map((arrow) => arrow.join(" ")))).toEqual([
    [],
    [],
    ["0,1 1,1 2,1 3,1"],
  ]);
  expect(games[2].player.health).toBe(49);
});

test("the player explores all the floor, and then rests", () => {
  const { games, last } = play(
    `
    @....#........
    .###.#.######.
    .#.~...#......`,
    40,
    false,
  );
  expect(M.findAll(last.seen, (seen) => !seen).filter(([x, y]) => M.get(last.map, x, y) !== "#")).toEqual([]);
  expect(last.player.at).toEqual(games[39].player.at);
});

test.each([
  ["in front of it", "g...@", true],
  ["behind it", "@...g", false],
  ["behind one cell of tall grass", 'g."..@', true],
  ["behind two", 'g."".@', false],
  ["behind a hill", "g.^.@", false],
])("a guard may notice a player %s", (_, map, notices) => {
  const { games, last } = play(map, 1);
  expect(last.monsters[0].at[0] !== games[0].monsters[0].at[0]).toBe(notices);
});

test("a crate stops an arrow, unless the archer is on a hill", () => {
  const [game] = play("a.=.@", 0).games;
  const arrows = (map: M.Matrix<string>) => turn({ ...game, map }, walker(map)).arrows.length;
  expect([arrows(game.map), arrows(M.set(game.map, 0, 0, "^"))]).toEqual([0, 1]);
});
