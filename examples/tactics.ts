// One turn of a tactics game: the move range, the attack range, a preview arrow, and an enemy that advances.
import * as M from "@scope/matrix";
import { type Pathfinder, distance, pathfinder, ring } from "@scope/matrix/game";

export interface Unit {
  readonly at: M.Point;
  /** How much it can walk in one turn. */
  readonly speed: number;
  /** How many steps away it can attack. */
  readonly reach: number;
}

export interface Battle {
  readonly map: M.Matrix<string>;
  readonly finder: Pathfinder<string>;
  readonly heroes: readonly Unit[];
  readonly enemies: readonly Unit[];
}

export function createBattle(map: M.Matrix<string>, heroes: Unit[], enemies: Unit[]): Battle {
  const finder = pathfinder(map, { cost: (tile) => (tile === "#" ? Infinity : tile === "~" ? 2 : 1) });
  return { map, finder, heroes, enemies };
}

const everyone = ({ heroes, enemies }: Battle): M.Point[] => [...heroes, ...enemies].map(({ at }) => at);

/** The cells that a unit can move to, each with what the move costs. */
export function moveRange(battle: Battle, { at, speed }: Unit): M.Cell<number>[] {
  return battle.finder.reachable(at, { maxCost: speed, blocked: everyone(battle) }).cells;
}

/** Marks the cells that a unit can attack after it has moved. */
export function attackRange(battle: Battle, unit: Unit): M.Matrix<boolean> {
  const targets = moveRange(battle, unit).flatMap((cell) => ring(battle.map, cell, 1, unit.reach));
  return M.updateMany(
    M.map(battle.map, () => false),
    targets,
    () => true,
  );
}

/** The arrow to draw while the pointer is over a cell. With `within: 0`, a cell that another unit stands on gets none. */
export function previewArrow(battle: Battle, { at, speed }: Unit, pointer: M.Point): M.Point[] | undefined {
  const query = { maxCost: speed, blocked: everyone(battle), within: 0, fewestTurns: true };
  return battle.finder.findPath(at, pointer, query)?.path;
}

/** The enemy plans the whole way to the nearest hero, walks as much of it as this turn allows, and attacks if it can. */
export function advance(battle: Battle, enemy: Unit): { at: M.Point; target: Unit | undefined } {
  const { map, finder, heroes } = battle;
  const blocked = everyone(battle);
  const goals = heroes.map(({ at }) => at);
  const way =
    finder.findNearest(enemy.at, goals, { within: enemy.reach, blocked }) ??
    // If other units are in the way, it queues up behind them.
    finder.findNearest(enemy.at, goals, { within: enemy.reach });
  const at = finder.follow(way?.path ?? [], { maxCost: enemy.speed, blocked })?.path.at(-1) ?? enemy.at;
  return { at, target: heroes.find((hero) => distance(map, at, hero.at) <= enemy.reach) };
}
