// The rules of the chase. A game is a value, so undoing a turn is keeping the last one. Nothing here touches the page.
import { ordNumber, run, sortBy } from "@scope/constraint";
import * as M from "@scope/matrix";
import type { Pathfinder } from "@scope/matrix/game";
import type { Terrain } from "../../level/level.js";
import { finderFor, moverFor } from "./mover.js";
import { type Scene, samePoint } from "./scene.js";

export const FULL_HEALTH = 100;
const MOST_MONSTERS = 300;
const CELLS_PER_MONSTER = 60;
/** No monster starts nearer to the player than this. */
const HEAD_START = 8;

export interface Game {
  readonly scene: Scene;
  readonly monsters: readonly M.Point[];
  readonly health: number;
  readonly turn: number;
}

/** In a game everyone covers one cell, and steps across its sides: four on squares, and six on hexagons. */
export const gameFinder = ({ tiles, hexagons }: Scene): Pathfinder<Terrain> =>
  finderFor(tiles, moverFor(hexagons));

export function outcomeOf({ scene, health }: Game): "won" | "lost" | undefined {
  return samePoint(scene.player, scene.goal) ? "won" : health === 0 ? "lost" : undefined;
}

/** Scatters monsters wherever they can reach the player, more thickly nearby, so that they arrive in a steady stream. */
export function newGame(scene: Scene, random: () => number = Math.random): Game {
  const field = gameFinder(scene).distanceField([scene.player]);
  const lairs = M.findAll(field, (distance) => distance >= HEAD_START && distance < Infinity);
  const monsters = run(
    sortBy(lairs, ([, , distance]) => distance * random()),
    ordNumber,
  )
    .slice(0, Math.min(MOST_MONSTERS, Math.ceil(lairs.length / CELLS_PER_MONSTER)))
    .map(([x, y]): M.Point => [x, y]);
  return { scene, monsters, health: FULL_HEALTH, turn: 0 };
}

/** One distance field serves the whole horde. Each monster steps down it, or bites if the step is onto the player. */
function chase(game: Game): Game {
  const { player } = game.scene;
  const finder = gameFinder(game.scene);
  const field = finder.distanceField([player]);
  // The nearest go first, which makes room for those behind them.
  const monsters = run(
    sortBy(game.monsters, (monster) => M.get(field, ...monster) ?? Infinity),
    ordNumber,
  );
  let bites = 0;
  for (const [i, monster] of monsters.entries()) {
    const next = finder.step(field, monster, { blocked: monsters }) ?? monster;
    if (samePoint(next, player)) bites++;
    else monsters[i] = next;
  }
  return { ...game, monsters, health: Math.max(0, game.health - bites) };
}

/**
 * The player steps to the next cell, slays the monster on it, or waits on its own; then the monsters move. A step that
 * is not allowed takes no turn, and gives the same game.
 */
export function takeTurn(game: Game, to: M.Point): Game {
  const { player } = game.scene;
  const isAllowed = samePoint(player, to) || gameFinder(game.scene).follow([player, to])?.path.length === 2;
  if (outcomeOf(game) || !isAllowed) return game;
  const monsters = game.monsters.filter((monster) => !samePoint(monster, to));
  const scene = monsters.length < game.monsters.length ? game.scene : { ...game.scene, player: to };
  const next = { ...game, scene, monsters, turn: game.turn + 1 };
  return outcomeOf(next) ? next : chase(next);
}
