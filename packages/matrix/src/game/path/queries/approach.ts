// As near as can be to a goal that may be out of reach.
import type { PointLike } from "../../../types.js";
import type { Board } from "../board.js";
import type { Query } from "../options.js";
import type { Path } from "../types.js";
import { clearlyLess, limitFor } from "./rounding.js";
import { mayReach, pathTo, route } from "./route.js";

/** How far around the goal to look for a cell to go to, before trying every cell that can be reached. */
const RADII = [2, 8, 32, 128];

/** The square of the straight distance. */
function gap({ layout }: Board, node: number, to: PointLike): number {
  return layout.across(layout.x(node), to[0]) ** 2 + layout.down(layout.y(node), to[1]) ** 2;
}

/** The nodes nearest a point that may be reached, in row-major order; or none, if they are far away. */
function candidates(board: Board, start: number, to: PointLike): number[] {
  const { layout } = board;
  const [x, y] = [Math.round(to[0]), Math.round(to[1])];
  for (const radius of RADII) {
    // Whatever is this near lies inside the square.
    let least = radius ** 2;
    let nearest = new Set<number>();
    for (let dy = -radius; dy <= radius; dy++) {
      for (let dx = -radius; dx <= radius; dx++) {
        const node = layout.nodeAround(x + dx, y + dy);
        if (node !== start && !mayReach(board, start, node)) continue;
        const distance = gap(board, node, to);
        if (distance < least) [least, nearest] = [distance, new Set()];
        if (distance === least) nearest.add(node);
      }
    }
    if (nearest.size > 0) return [...nearest].sort((a, b) => a - b);
    if (radius > layout.width && radius > layout.height) break;
  }
  return [];
}

function byEveryNode(board: Board, start: number, to: PointLike, limit: number): Path {
  const { search } = board;
  const { costs } = search.frontier;
  let best = start;
  let least = Infinity;
  search.begin(start, [], limit);
  for (let node; (node = search.next()) >= 0;) {
    const distance = gap(board, node, to);
    // They come cheapest first.
    if (distance < least || (distance === least && node < best && !clearlyLess(costs[best], costs[node]))) {
      best = node;
      least = distance;
    }
  }
  return pathTo(board, start, best);
}

export function approach(board: Board, from: PointLike, to: PointLike, query: Query): Path | undefined {
  const start = board.rules.start(from);
  if (start < 0 || !Number.isFinite(to[0] + to[1])) return undefined;
  const goal = board.layout.nodeAt(to);
  const ends = [start, goal];
  const direct = route(board, start, [goal], query, ends);
  if (direct !== undefined) return direct;
  // A click on a wall is usually settled by the cells beside it, however large the map.
  let best: Path | undefined;
  for (const node of query.maxCost === Infinity ? candidates(board, start, to) : []) {
    if (node === start) return { path: [board.layout.point(start)], cost: 0 };
    const found = node === goal ? undefined : route(board, start, [node], query, ends);
    if (found !== undefined && clearlyLess(found.cost, best?.cost ?? Infinity)) best = found;
  }
  return (
    best ??
    board.without(query.blocked, ends, () =>
      byEveryNode(board, start, to, limitFor(board.graph, query.maxCost)),
    )
  );
}
