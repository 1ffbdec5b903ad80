// One turn of a tactics game: the move range, the attack range, a preview arrow, and an enemy that advances. Units may
// pass their friends, and must stop beside a foe.
import * as M from "@scope/matrix";
import {
  type Pathfinder,
  type PlanOptions,
  type Reachable,
  distance,
  pathfinder,
  ring,
} from "@scope/matrix/game";

export interface Unit {
  readonly team: string;
  readonly at: M.Point;
  /** How much it can walk in one turn. */
  readonly speed: number;
  /** How many steps away it can attack. */
  readonly reach: number;
}

export interface Battle {
  readonly map: M.Matrix<string>;
  readonly finder: Pathfinder<string>;
  readonly units: readonly Unit[];
}

export function createBattle(map: M.Matrix<string>, units: readonly Unit[]): Battle {
  const finder = pathfinder(map, { cost: (tile) => (tile === "#" ? Infinity : tile === "~" ? 2 : 1) });
  return { map, finder, units };
}

const foesOf = ({ units }: Battle, { team }: Unit): Unit[] => units.filter((other) => other.team !== team);
const placesOf = (units: readonly Unit[]): M.Point[] => units.map(({ at }) => at);

/** The rules of one move. They serve ranges, plans and walks alike. */
function moveOf(battle: Battle, unit: Unit): PlanOptions {
  const foes = placesOf(foesOf(battle, unit));
  return {
    maxCost: unit.speed,
    blocked: foes,
    passThrough: placesOf(battle.units.filter(({ team }) => team === unit.team)),
    endsMove: foes.flatMap((foe) => ring(battle.map, foe, 1, 1)),
  };
}

/** Its `cells` are where a unit can move to. Its `pathTo` gives the arrow to draw while the pointer is over one of them. */
export function moveRange(battle: Battle, unit: Unit): Reachable {
  return battle.finder.reachable(unit.at, moveOf(battle, unit));
}

/** Marks the cells that a unit can attack after it has moved. */
export function attackRange(battle: Battle, unit: Unit): M.Matrix<boolean> {
  const targets = moveRange(battle, unit).cells.flatMap((cell) => ring(battle.map, cell, 1, unit.reach));
  return M.updateMany(
    M.map(battle.map, () => false),
    targets,
    () => true,
  );
}

/** A unit plans how to get within reach of a foe in the fewest turns, makes the first of those moves, and attacks if it can. */
export function advance(battle: Battle, unit: Unit): { at: M.Point; target: Unit | undefined } {
  const { map, finder } = battle;
  const [move, foes] = [moveOf(battle, unit), foesOf(battle, unit)];
  const plan =
    finder.planMoves(unit.at, placesOf(foes), { ...move, within: unit.reach }) ??
    // If its friends have taken all those places, it queues up behind them.
    finder.planMoves(unit.at, placesOf(foes), { ...move, within: unit.reach + 1 });
  const at = plan?.at(0)?.path.at(-1) ?? unit.at;
  return { at, target: foes.find((foe) => distance(map, at, foe.at) <= unit.reach) };
}
