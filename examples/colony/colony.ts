// A colony game on a map that keeps changing. It calls `precompute` once, and has no search or cache of its own.
import * as M from "@scope/matrix";
import { type Pathfinder, distance, neighbors, pathfinder } from "@scope/matrix/game";
import { COSTS, type Dice, type Tile, createLand, roll } from "./land.js";

export type { Tile };

/** The tile that each errand goes to, and what the colonist leaves there. */
const ERRANDS = {
  chop: { finds: "T", leaves: "." },
  mine: { finds: "*", leaves: "_" },
  pave: { finds: "~", leaves: "=" },
  rest: { finds: "b", leaves: "b" },
} as const;

export type Errand = keyof typeof ERRANDS;

export interface Colonist {
  at: M.Point;
  errand: Errand;
  /** The places where the errand can be done. Any one of them will do. */
  sites: M.Cell<Tile>[];
  /** The cells still to walk, starting with `at`. */
  path: M.Point[];
  /** The smooth waypoints of the last tick's walk, for drawing. */
  trail: M.Point[];
}

/** All but the pathfinder is plain data, which can be saved as JSON or kept for a rollback. */
export interface Colony {
  map: M.Matrix<Tile>;
  readonly finder: Pathfinder<Tile>;
  readonly colonists: Colonist[];
  /** Where the trees, ore, mud, beds and doors were at the start. */
  readonly places: Partial<Record<Tile, M.Cell<Tile>[]>>;
  readonly done: Record<Errand, number>;
  readonly dice: Dice;
}

/** How much a colonist can walk in one tick. Stairs take all of it. */
const STRIDE = 6;
const GRID = { diagonal: true };

export function finderFor(map: M.Matrix<Tile>): Pathfinder<Tile> {
  const half = M.width(map) / 2;
  return pathfinder(map, {
    cost: (tile) => COSTS[tile],
    diagonal: "no-corner-cutting",
    linksFrom: (tile, x, y) =>
      tile === ">" ? [[x + half, y, STRIDE]] : tile === "<" ? [[x - half, y, STRIDE]] : undefined,
  });
}

/** `size` must be a multiple of 64, and at least 128. */
export function createColony({ size = 512, colonists = 100, seed = 1 } = {}): Colony {
  const dice = { state: seed };
  const map = createLand(size, (below) => roll(dice, below));
  const finder = finderFor(map).precompute();
  const all = (wanted: Tile): M.Cell<Tile>[] => M.findAll(map, (tile) => tile === wanted);
  const roads = all("=");
  const colony: Colony = {
    map,
    finder,
    colonists: Array.from({ length: colonists }, () => {
      const [[x, y]] = roads.splice(roll(dice, roads.length), 1);
      return { at: [x, y], errand: "rest", sites: [], path: [], trail: [[x, y]] };
    }),
    places: { T: all("T"), "*": all("*"), "~": all("~"), b: all("b"), "'": all("'") },
    done: { chop: 0, mine: 0, pave: 0, rest: 0 },
    dice,
  };
  // In the first tick everyone looks for a path at once, so it belongs to the loading screen.
  tick(colony);
  return colony;
}

function anyPlace({ places, dice }: Colony, tile: Tile): M.Cell<Tile> {
  const cells = places[tile] ?? [];
  return cells[roll(dice, cells.length)];
}

function build(colony: Colony, [x, y]: M.PointLike, tile: Tile): void {
  colony.map = M.set(colony.map, x, y, tile);
  colony.finder.sync(colony.map);
}

/** Finds a way to stand next to one of the sites. A miner who cannot get that far goes as near as possible. */
function plan({ finder, map }: Colony, colonist: Colonist, everyone: M.Point[]): void {
  const { at, errand, sites } = colonist;
  // Colonists who are further away will have moved on by the time that this one gets there.
  const blocked = everyone.filter((other) => distance(map, at, other, GRID) <= 3);
  const way =
    errand === "mine"
      ? finder.findPath(at, sites[0], { within: 1, nearest: true, blocked })
      : finder.findNearest(at, sites, { within: 1, blocked });
  colonist.path = way?.path ?? [];
}

/** Looks for a short way around an obstacle and back to the old path. If there is none, it plans again. */
function sidestep(colony: Colony, colonist: Colonist, blocked: M.Point[]): void {
  const [rejoin, ...rest] = colonist.path.slice(Math.min(STRIDE, colonist.path.length - 1));
  const way = colony.finder.findPath(colonist.at, rejoin, { within: 0, maxCost: 4 * STRIDE, blocked });
  if (way === undefined) plan(colony, colonist, blocked);
  else colonist.path = [...way.path, ...rest];
}

/** Walks for one tick, unless a door, a tree or another colonist is in the way. */
function walk(colony: Colony, colonist: Colonist, blocked: M.Point[]): void {
  const walked = colony.finder.follow(colonist.path, { maxCost: STRIDE, blocked })?.path ?? [];
  if (walked.length < 2) {
    sidestep(colony, colonist, blocked);
    return;
  }
  colonist.trail = colony.finder.smooth(walked, { blocked });
  colonist.path = colonist.path.slice(walked.length - 1);
  colonist.at = colonist.path[0];
}

/** Digs out the rock between a miner and the ore, if there is any, and steps into it next. */
function dig(colony: Colony, colonist: Colonist): boolean {
  const [x, y] = colonist.at;
  const [dx, dy] = [colonist.sites[0][0] - x, colonist.sites[0][1] - y];
  const ahead: M.Point = Math.abs(dx) > Math.abs(dy) ? [x + Math.sign(dx), y] : [x, y + Math.sign(dy)];
  if (M.get(colony.map, ...ahead) !== "%") return false;
  build(colony, ahead, "_");
  colonist.path = [colonist.at, ahead];
  return true;
}

/** At the end of a path, the colonist does the work if it is within reach, and then takes a new errand. */
function work(colony: Colony, colonist: Colonist, blocked: M.Point[]): void {
  if (colonist.sites.length > 0) {
    const { finds, leaves } = ERRANDS[colonist.errand];
    const site = neighbors(colony.map, ...colonist.at, GRID).find(([, , tile]) => tile === finds);
    if (site !== undefined) {
      build(colony, site, leaves);
      colony.done[colonist.errand]++;
    } else if (colonist.errand === "mine" && dig(colony, colonist)) return;
  }
  colonist.errand = (Object.keys(ERRANDS) as Errand[])[roll(colony.dice, 4)];
  colonist.sites = Array.from({ length: 4 }, () => anyPlace(colony, ERRANDS[colonist.errand].finds));
  plan(colony, colonist, blocked);
}

/** A door opens or shuts, a tree may grow back, and then each colonist takes a turn. */
export function tick(colony: Colony): void {
  const blocked = colony.colonists.map(({ at }) => at);
  const isFree = ([x, y]: M.PointLike): boolean => !blocked.some((at) => at[0] === x && at[1] === y);
  const door = anyPlace(colony, "'");
  if (isFree(door)) build(colony, door, M.get(colony.map, door[0], door[1]) === "+" ? "'" : "+");
  const tree = anyPlace(colony, "T");
  if (isFree(tree)) build(colony, tree, "T");

  colony.colonists.forEach((colonist, i) => {
    colonist.trail = [colonist.at];
    if (colonist.path.length > 1) walk(colony, colonist, blocked);
    else work(colony, colonist, blocked);
    blocked[i] = colonist.at;
  });
}

/** Where to draw a colonist when `share` of the last tick has passed, from 0 to 1. */
export function positionAt({ trail, at }: Colonist, share: number): M.Point {
  const lengths = trail.slice(1).map(([x, y], i) => Math.hypot(x - trail[i][0], y - trail[i][1]));
  let left = share * lengths.reduce((sum, length) => sum + length, 0);
  for (const [i, length] of lengths.entries()) {
    // Only stairs are longer than the fastest walk, and nobody slides from one floor to the other.
    if (left < length && length <= STRIDE / COSTS["="]) {
      const [[x, y], [toX, toY]] = [trail[i], trail[i + 1]];
      return [x + ((toX - x) * left) / length, y + ((toY - y) * left) / length];
    }
    left -= length;
  }
  return at;
}
