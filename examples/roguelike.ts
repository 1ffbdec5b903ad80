// One turn of a roguelike, with no search of its own.
import * as M from "@scope/matrix";
import {
  type Direction,
  type Pathfinder,
  canSee,
  fieldOfView,
  lineOfSight,
  pathfinder,
} from "@scope/matrix/game";

export interface Actor {
  readonly at: M.Point;
  readonly health: number;
  readonly archer?: boolean;
  /** A guard stands and looks this way, until it sees the player or is hurt. */
  readonly facing?: Direction | undefined;
}

export interface Game {
  readonly map: M.Matrix<string>;
  readonly seen: M.Matrix<boolean>;
  readonly player: Actor;
  readonly monsters: readonly Actor[];
  /** The flight of each arrow of the last turn. */
  readonly arrows: readonly M.Point[][];
}

const SIGHT = 5;
const HURT = 1;
const GUARD_ANGLE = 90;

// `#` is a wall, `~` is mud, `"` is tall grass, `^` is a hill, and `=` is a crate that hides those on level ground.
const isWall = (tile: string): boolean => tile === "#";
const opacity = (tile: string): boolean | number => (tile === '"' ? 0.5 : isWall(tile));
const ground = (tile: string): number => (tile === "^" ? 2 : 0);

/** Moving and seeing share their options. */
const RULES = {
  diagonal: "never",
  cost: (tile: string) => (isWall(tile) || tile === "=" ? Infinity : tile === "~" ? 3 : 1),
  heights: { ground, top: (tile: string) => (tile === "=" ? 1.5 : ground(tile)), eye: 1 },
} as const;

const touches = ([x, y]: M.Point, [toX, toY]: M.Point): boolean =>
  Math.abs(x - toX) + Math.abs(y - toY) === 1;
const wounded = (actor: Actor): Actor => ({ ...actor, health: actor.health - 1, facing: undefined });

/** One serves every turn on its map. */
export function walker(map: M.Matrix<string>): Pathfinder<string> {
  return pathfinder(map, RULES);
}

/** The player looks around, and then strikes a monster within reach, or walks towards the nearest unseen floor. */
function playerActs(game: Game, finder: Pathfinder<string>): Game {
  const { map, player, monsters } = game;
  const seen = M.updateMany(game.seen, fieldOfView(map, player.at, SIGHT, opacity, RULES), () => true);
  const foe = monsters.find(({ at }) => touches(at, player.at));
  if (foe) {
    const struck = monsters.map((monster) => (monster === foe ? wounded(monster) : monster));
    return { ...game, seen, monsters: struck.filter(({ health }) => health > 0) };
  }
  const unseen = M.findAll(seen, (isSeen) => !isSeen);
  const way = finder.findNearest(player.at, unseen, { blocked: monsters.map(({ at }) => at) });
  return { ...game, seen, player: { ...player, at: way?.path[1] ?? player.at } };
}

/** Two fields serve the whole horde: one to chase by, and one to flee by. */
function monstersAct(game: Game, finder: Pathfinder<string>): Game {
  let { player } = game;
  const chase = finder.distanceField([player.at]);
  // Over 1, so that a long way out is worth more than a near corner.
  const flee = finder.relax(M.map(chase, (d) => (d === Infinity ? d : -1.2 * d)));
  const places = game.monsters.map(({ at }) => at);
  const arrows: M.Point[][] = [];
  const monsters = game.monsters.map((monster, i) => {
    const { at, health, archer, facing } = monster;
    const cone = facing && { facing, angle: GUARD_ANGLE };
    if (cone && !canSee(game.map, at, player.at, opacity, { ...RULES, cone })) return monster;
    const shot = archer && health > HURT ? lineOfSight(game.map, at, player.at, opacity, RULES) : undefined;
    if (shot) arrows.push(shot);
    if (shot || (health > HURT && touches(at, player.at))) player = wounded(player);
    else places[i] = finder.step(health > HURT ? chase : flee, at, { blocked: [player.at, ...places] }) ?? at;
    return { ...monster, at: places[i], facing: undefined };
  });
  return { ...game, player, monsters, arrows };
}

export function turn(game: Game, finder: Pathfinder<string>): Game {
  return monstersAct(playerActs(game, finder), finder);
}
