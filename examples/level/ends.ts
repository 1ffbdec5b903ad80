import { ordNumber } from "@scope/constraint";
import * as M from "@scope/matrix";
import { pathfinder, regions } from "@scope/matrix/game";
import { type Level, stepRule } from "./level.js";

const OPPOSITE = { N: "S", NE: "SW", E: "W", SE: "NW", S: "N", SW: "NE", W: "E", NW: "SE" } as const;

function marked({ tiles }: Level, mark: string | undefined): M.Point | undefined {
  const cell = M.find(tiles, (tile) => tile === mark);
  return cell && [cell[0], cell[1]];
}

/** Where the map puts the player; or else somewhere inside its largest open area. */
export function defaultStart(level: Level): M.Point {
  const largestArea = (): M.Point[] =>
    regions(level.tiles, (tile) => level.format.terrain(tile) !== "wall").reduce(
      (a, b) => (b.length > a.length ? b : a),
      [],
    );
  const middle = (area: M.Point[]): M.Point => area.at(area.length >> 1) ?? [0, 0];
  return level.start ?? marked(level, level.format.marks.player) ?? middle(largestArea());
}

/** Where the map puts the goal; or else the farthest cell that is at most `steps` from the start. */
export function defaultGoal(level: Level, start: M.Point, steps: number): M.Point {
  const goal = level.goal ?? marked(level, level.format.marks.goal);
  if (goal) return goal;
  const cost = (tile: string): number => (level.format.terrain(tile) === "wall" ? Infinity : 1);
  const allows = stepRule(level);
  // A field measures the way to the start, so the rule is turned round to measure the way from it.
  const finder = pathfinder(level.tiles, {
    cost,
    hexagons: level.hexagons,
    canStep: allows && ((a, b, dx, dy, direction) => allows(b, a, -dx, -dy, OPPOSITE[direction])),
  });
  const distances = M.map(finder.distanceField([start]), (d) => (d <= steps && d < Infinity ? d : -1));
  const farthest = M.maximum(distances, ordNumber);
  return farthest && farthest[2] > 0 ? [farthest[0], farthest[1]] : start;
}
