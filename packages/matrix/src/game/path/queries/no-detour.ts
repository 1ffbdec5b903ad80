// A quick try at a way that costs what open ground would. There, all the ways with no detour are tied, and a search would
// visit every one of them. This follows one to its end instead.
import { Box } from "../graph/box.js";
import { Rounding, clearlyLess } from "../graph/rounding.js";
import { BACKWARDS, FORWARDS } from "../graph/ways.js";
import { WaysWithNoDetour } from "../routes/cheapest-ways.js";
import { walkBack } from "../routes/choose.js";
import { jumpPath } from "../routes/jump-path.js";
import { type Line, clearLine, lineBetween } from "../routes/lines.js";
import { pathAlong } from "../routes/path-builder.js";
import type { Route } from "../routes/route.js";
import { canJump, stopAt } from "../search/jumper.js";
import { DEAD_ENDS, DEAD_ENDS_PER_STEP } from "../tuning.js";
import type { Path } from "../types.js";
import type { Board } from "./board.js";
import type { PathRequest } from "./request.js";

/** `goal` must be the nearest of `goals` over open ground. If this finds a path, there is none cheaper to any of them. */
export function withNoDetour(
  board: Board,
  request: PathRequest,
  goals: readonly number[],
  goal: number,
): Path | undefined {
  const { graph, layout, visited } = board;
  const { start, direct, fewestTurns, limit } = request;
  const box = new Box(layout, [start]);
  const distance = box.distance(goal);
  // A step out of a wall may be cheaper than the lowest price.
  if (!graph.isOpen(start) || distance * graph.lowestPrice > 2 * limit) return undefined;
  if (graph.links.count > 0) {
    const viaLinks =
      graph.links.distanceTo(box, FORWARDS) + graph.links.distanceTo(new Box(layout, goals), BACKWARDS);
    if (!clearlyLess(distance, viaLinks)) return undefined;
  }
  // A line turns only if it has to, and then once. But a way to another goal, or round the map, may not turn at all.
  if (fewestTurns && (goals.length > 1 || layout.wraps)) return undefined;

  const line = lineBetween(layout, start, goal);
  const ways = new WaysWithNoDetour(graph, start);
  const along = (route: Route | undefined): Path | undefined =>
    route && pathAlong(graph, start, route, graph.stepCosts === undefined);
  let path = along(clearLine(layout, ways, start, line, direct));
  if (path === undefined && !fewestTurns) {
    const deadEnds = DEAD_ENDS + DEAD_ENDS_PER_STEP * distance;
    path =
      !direct && canJump(graph)
        ? jumpAlong(board, start, goal, line, distance)
        : along(walkBack(layout, ways, visited, { start, goal, direct }, deadEnds));
  }
  return path !== undefined && path.cost <= limit ? path : undefined;
}

/** A walk that makes long runs backs out of long dead ends, which jumps cross many times as fast. */
function jumpAlong(
  { graph, search, jumper, landmarks }: Board,
  start: number,
  goal: number,
  line: Line,
  distance: number,
): Path | undefined {
  const rounding = new Rounding(graph.lowest.value);
  if (distance * rounding.price > rounding.exactUpTo) return undefined;
  search.known.clear();
  const undo = stopAt(graph, [goal]);
  const found = jumper
    .begin(start, distance, rounding)
    .findWithNoDetour(start, goal, (1 << line.first) | (1 << line.second), landmarks);
  undo();
  return found ? jumpPath(graph, jumper, start, goal) : undefined;
}
