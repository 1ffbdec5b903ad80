// As near as can be to a goal that is out of reach.
import type { PointLike } from "../../../types.js";
import { gapsTo } from "../../adjacency.js";
import type { Board } from "../board.js";
import type { Query } from "../options.js";
import type { Heap } from "../search/heap.js";
import { FORWARDS } from "../search/spread.js";
import { grouped, zoneOf } from "../search/zone.js";
import type { Path } from "../types.js";
import { avoiding } from "./blocked.js";
import { findNearest } from "./find.js";
import { mayReach } from "./goals.js";
import { clearlyLess, limitFor } from "./rounding.js";
import { pathTo, route } from "./route.js";
import { straighten } from "./straighten.js";
import { endOf } from "./trace.js";

/** Ranks a node by its straight distance from the goal. */
type Gap = (node: number) => number;

/** A path to the cheapest of some equally near nodes, and of equals to the first in row-major order. */
function toBestOf(board: Board, start: number, nodes: number[], limit: number): Path | undefined {
  const { graph, layout, pursuit } = board;
  if (nodes.includes(start)) return { path: [layout.point(start)], cost: 0 };
  let best: Path | undefined;
  for (let rivals = nodes.sort((a, b) => a - b); rivals.length > 0;) {
    const most = best === undefined ? limit : Math.min(limit, limitFor(graph, best.cost));
    const found = route(board, start, grouped(rivals).map(zoneOf), most);
    if (found === undefined || (best !== undefined && clearlyLess(best.cost, found.cost))) break;
    best = found;
    const end = endOf(graph, found);
    rivals = rivals.filter((node) => node < end && !pursuit.probe.isKept(node));
  }
  return best;
}

/** Looks at every node that `limit` pays for. */
function byEveryCost(board: Board, start: number, gap: Gap, limit: number): Path {
  const { search } = board;
  const { costs } = search.frontier;
  let best = start;
  let least = Infinity;
  search.begin(start, [], limit);
  for (let node; (node = search.next()) >= 0;) {
    const distance = gap(node);
    // They come cheapest first.
    if (distance < least || (distance === least && node < best && !clearlyLess(costs[best], costs[node]))) {
      best = node;
      least = distance;
    }
  }
  return pathTo(board, start, best);
}

/** Looks at every node on the start's side, unless that takes more effort than `budget`. */
function byStartSide(board: Board, start: number, gap: Gap, budget: number): Path | undefined {
  const { probe } = board.pursuit;
  probe.begin(board.pursuit.footholds(start), FORWARDS);
  if (!probe.advance(budget)) return undefined;
  let nearest = [start];
  let least = gap(start);
  for (const node of probe.list()) {
    const distance = gap(node);
    if (distance < least) [least, nearest] = [distance, []];
    if (distance === least) nearest.push(node);
  }
  return toBestOf(board, start, nearest, Infinity);
}

/** The least gap of any node that is more than `radius` cells across or down from (x, y), which is nearest the goal. */
function gapBeyond({ layout }: Board, x: number, y: number, gap: Gap, radius: number): number {
  const at = (dx: number, dy: number): number => {
    const node = layout.nodeAround(x + dx, y + dy);
    return node < 0 ? Infinity : gap(node);
  };
  // It lies straight up, down, left or right. Hexagons zigzag, so there it may be one cell further, or to the side.
  const zigzag = layout.squares ? 0 : 1;
  let least = Infinity;
  for (let out = radius + 1; out <= radius + 1 + zigzag; out++)
    for (let side = -zigzag; side <= zigzag; side++)
      least = Math.min(least, at(side, -out), at(side, out), at(-out, side), at(out, side));
  return least;
}

/** The nodes that may be reached in a square around the goal, by gap. It leaves out those that one outside could beat. */
function candidates(board: Board, start: number, to: PointLike, gap: Gap, radius: number): Heap {
  const { layout, pursuit, heap } = board;
  const { width, height, wrapsX, wrapsY } = layout;
  const x = wrapsX ? Math.round(to[0]) % width : Math.max(0, Math.min(width - 1, Math.round(to[0])));
  const y = wrapsY ? Math.round(to[1]) % height : Math.max(0, Math.min(height - 1, Math.round(to[1])));
  const across = Math.min(radius, width);
  const down = Math.min(radius, height);
  const beyond = gapBeyond(board, x, y, gap, radius);
  heap.length = 0;
  for (let dy = -down; dy <= down; dy++) {
    for (let dx = -across; dx <= across; dx++) {
      const node = layout.nodeAround(x + dx, y + dy);
      if (node !== start && (!mayReach(board, start, node) || pursuit.probe.isKept(node))) continue;
      const distance = gap(node);
      if (distance < beyond) heap.push(node, distance);
    }
  }
  return heap;
}

/** The path, if it leads to one of these nodes or they show that the start's side is the place to look. */
function tryNodes(board: Board, start: number, tied: number[], gap: Gap, limit: number): Path | undefined {
  const { probe } = board.pursuit;
  const nodes = tied.filter((node) => !probe.isKept(node));
  const found = toBestOf(board, start, nodes, limit);
  if (found !== undefined || board.search.isOverdue() || nodes.every((node) => probe.isKept(node)))
    return found;
  // They are not all walled in, so the search has run out of nodes or of budget.
  return limit === Infinity
    ? byStartSide(board, start, gap, Infinity)
    : byEveryCost(board, start, gap, limit);
}

/**
 * Tries the nodes around the goal, nearest first, in ever larger squares. That settles a click on a wall or in a locked
 * room by the cells beside it, however large the map. If the start's side is the smaller, it looks at that instead.
 */
function closeIn(board: Board, start: number, to: PointLike, gap: Gap, limit: number): Path | undefined {
  const { search } = board;
  const goal = board.layout.nodeAt(to);
  let found = mayReach(board, start, goal) ? tryNodes(board, start, [goal], gap, limit) : undefined;
  for (let radius = 1; found === undefined && !search.isOverdue(); radius = 2 * radius + 2) {
    for (const heap = candidates(board, start, to, gap, radius); heap.length > 0 && found === undefined;) {
      const tied: number[] = [];
      for (const least = heap.keys[0]; heap.length > 0 && heap.keys[0] === least;) tied.push(heap.pop());
      found = tryNodes(board, start, tied, gap, limit);
      if (search.isOverdue()) return undefined;
    }
    if (limit === Infinity) found ??= byStartSide(board, start, gap, (radius + 2) ** 2);
    else if (limit < (radius + 2) * board.graph.lowest.value) found ??= byEveryCost(board, start, gap, limit);
  }
  return found;
}

export function approach(board: Board, from: PointLike, to: PointLike, query: Query): Path | undefined {
  const { graph, layout } = board;
  const start = board.rules.start(from);
  if (start < 0 || !Number.isFinite(to[0]) || !Number.isFinite(to[1])) return undefined;
  const limit = limitFor(graph, query.maxCost);
  const arrived = query.within === undefined ? undefined : findNearest(board, from, [to], query);
  if (arrived !== undefined) return arrived;
  const gapAt = gapsTo(layout.adjacency, to[0], to[1]);
  const gap: Gap = (node) => gapAt(layout.x(node), layout.y(node));
  const goal = layout.nodeAt(to);
  return avoiding(board, query.blocked, query.within === undefined ? [start, goal] : [start], () => {
    const found = closeIn(board, start, to, gap, limit);
    if (found === undefined || !query.fewestTurns) return found;
    return straighten(board, start, [zoneOf([endOf(graph, found)])], found);
  });
}
