// The way from one node to the nearest of some zones.
import type { Board } from "../board.js";
import { clearLine } from "../graph/lines.js";
import { EXHAUSTED } from "../search/pursuit.js";
import { MOST_ZONES, type Zone } from "../search/zone.js";
import type { Path } from "../types.js";
import { clearlyLess } from "./rounding.js";
import { trace, turnsTo } from "./trace.js";

/** The path to a node that the search has just given. Where a line does as well, it is the line. */
export function pathTo({ graph, search, box }: Board, start: number, node: number): Path {
  const { frontier } = search;
  const cost = frontier.costs[node];
  const direct = graph.lowest.value * box.at(start).fromNode(node);
  // A link can beat the line. And a way that costs far more than the line would shows that it is not clear.
  const isDirect = cost < 1.001 * direct && (graph.links.count === 0 || !clearlyLess(cost, direct));
  return trace(graph, (isDirect ? clearLine(graph, start, node) : undefined) ?? turnsTo(frontier, node));
}

/** A clear line to another node of a small zone that is just as near as `goal`. */
function otherLine(
  { graph, box }: Board,
  start: number,
  { nodes }: Zone,
  goal: number,
  distance: number,
): number[] | undefined {
  if (nodes.length > MOST_ZONES) return undefined;
  const other = nodes.find((node) => node !== goal && box.at(start).fromNode(node) === distance);
  return other === undefined ? undefined : clearLine(graph, start, other);
}

/** A cheapest path to any of the zones, whose nodes must be open. `board.tidy` must follow. */
export function route(board: Board, start: number, zones: readonly Zone[], limit: number): Path | undefined {
  const { graph, search, box } = board;
  search.end();
  for (let left = zones; left.length > 0; left = left.slice(1)) {
    let nearest = left[0];
    let goal = -1;
    let distance = Infinity;
    box.at(start);
    for (const zone of left) {
      for (const node of zone.nodes) {
        const length = box.fromNode(node);
        if (length >= distance) continue;
        nearest = zone;
        goal = node;
        distance = length;
      }
    }
    const direct = graph.lowest.value * distance;
    const bound = graph.links.count === 0 ? direct : search.estimate.aim(left).at(start);
    if (bound > limit) return undefined;
    const triesLine = direct <= limit && !clearlyLess(bound, direct);
    if (triesLine) {
      const line = clearLine(graph, start, goal) ?? otherLine(board, start, nearest, goal, distance);
      if (line !== undefined) return trace(graph, line);
    }

    if (nearest !== left[0]) left = [nearest, ...left.filter((zone) => zone !== nearest)];
    const end = board.pursuit.find(start, left, distance, limit, board.trustsAreas);
    if (triesLine && end === goal) return trace(graph, turnsTo(search.frontier, end));
    if (end >= 0) return pathTo(board, start, end);
    if (end === EXHAUSTED) break;
  }
  return undefined;
}
