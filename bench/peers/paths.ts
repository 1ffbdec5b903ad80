// One interface over our pathfinder and its peers.
import { type Point, fromList } from "@scope/matrix";
import { type Diagonal, pathfinder } from "@scope/matrix/game";
import EasyStar from "easystarjs";
import createPlanner from "l1-path-finder";
import ndarray from "ndarray";
import PF from "pathfinding";
import { type Costs, priceOf } from "../world/mover.js";

export interface Prepared {
  /** Makes ready for the next query. It is not timed. */
  readonly reset?: () => void;
  /** Every cell of a path. */
  readonly find: (from: Point, to: Point) => readonly (readonly number[])[];
}

/** Takes a map into the library's own form, and gives the preparation that is then timed apart. */
export type Finder = (costs: Costs, diagonal: Diagonal) => () => Prepared;

function ourFinder(precompute: boolean): Finder {
  return (costs, diagonal) => {
    const map = fromList(costs);
    return () => {
      const finder = pathfinder(map, { cost: priceOf, diagonal });
      if (precompute) finder.precompute();
      return { find: (from, to) => finder.findPath(from, to)?.path ?? [] };
    };
  };
}

export const ours = ourFinder(false);
export const precomputed = ourFinder(true);

/** Four-way, on one price. It gives only a path's corners, so the cells between are filled in. */
export const l1: Finder = (costs) => {
  const [width, height] = [costs[0].length, costs.length];
  const walls = ndarray(
    Uint8Array.from(costs.flat(), (cost) => Number(cost === 0)),
    [width, height],
    [1, width],
  );
  return () => {
    const planner = createPlanner(walls);
    return {
      find([x, y], to) {
        const corners: number[] = [];
        if (planner.search(x, y, to[0], to[1], corners) === Infinity) return [];
        const path = [[x, y]];
        for (let i = 2; i < corners.length; i += 2) {
          for (const dx = Math.sign(corners[i] - x); x !== corners[i];) path.push([(x += dx), y]);
          for (const dy = Math.sign(corners[i + 1] - y); y !== corners[i + 1];) path.push([x, (y += dy)]);
        }
        return path;
      },
    };
  };
};

function pathFindingJs(create: (options: PF.FinderOptions) => PF.Finder): Finder {
  return (costs) => {
    const blocked = costs.map((row) => row.map((cost) => Number(cost === 0)));
    return () => {
      const original = new PF.Grid(blocked);
      // The library's octile estimate, which its jump-point search does not choose by itself.
      const finder = create({
        diagonalMovement: PF.DiagonalMovement.OnlyWhenNoObstacles,
        heuristic: PF.Heuristic.octile,
      });
      let grid = original;
      return {
        // A search spoils its grid, so each needs a clone.
        reset: () => {
          grid = original.clone();
        },
        find: (from, to) => finder.findPath(...from, ...to, grid),
      };
    };
  };
}

export const aStar = pathFindingJs((options) => new PF.AStarFinder(options));
export const jumpPoint = pathFindingJs((options) => PF.JumpPointFinder(options));

export const easyStar: Finder = (costs, diagonal) => () => {
  const star = new EasyStar.js();
  const kinds = [...new Set(costs.flatMap((row) => [...new Set(row)]))].filter((cost) => cost > 0);
  star.setGrid(costs);
  star.setAcceptableTiles(kinds);
  for (const cost of kinds) star.setTileCost(cost, cost);
  star.enableSync();
  if (diagonal !== "never") {
    star.enableDiagonals();
    star.disableCornerCutting();
  }
  return {
    find(from, to) {
      let path: number[][] = [];
      star.findPath(...from, ...to, (found: { x: number; y: number }[] | null) => {
        path = (found ?? []).map(({ x, y }) => [x, y]);
      });
      star.calculate();
      return path;
    },
  };
};
