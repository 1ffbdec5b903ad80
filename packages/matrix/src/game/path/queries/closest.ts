// The `nearest` option: a path to the reachable node that is closest to a point.
//
// It tries the nodes around the point, closest first. That settles a click on a wall or in a locked room by the cells beside
// it, however large the map. A fill from the start keeps pace with that work, and if it ends first, it has all the answers.
import type { PointLike } from "../../../types.js";
import { gapsTo } from "../../adjacency.js";
import { Box } from "../graph/box.js";
import { grouped } from "../graph/goal.js";
import { Heap } from "../graph/heap.js";
import { FORWARDS } from "../graph/ways.js";
import type { Query } from "../options.js";
import { pathAlong } from "../routes/path-builder.js";
import type { Path } from "../types.js";
import type { Board } from "./board.js";
import { blockedNear } from "./nearby.js";
import { shortestPath } from "./shortest-path.js";
import { type PathRequest, pathRequest } from "./request.js";

/** The point that was asked for. */
interface Target {
  /** The cell of the map that is closest to it. */
  readonly x: number;
  readonly y: number;
  /** Ranks a node by its straight distance from the point. */
  readonly gap: (node: number) => number;
}

export function closestPath(board: Board, from: PointLike, to: PointLike, query: Query): Path | undefined {
  const { layout } = board;
  const start = board.rules.start(from);
  if (start < 0 || !Number.isFinite(to[0]) || !Number.isFinite(to[1])) return undefined;
  const target = targetAt(board, to);
  const request = pathRequest(
    board,
    start,
    query,
    new Box(layout, [start]).distance(layout.nodeAround(target.x, target.y)),
  );
  const ends = query.within === undefined ? [start, layout.nodeAt(to)] : [start];
  return board.run(blockedNear(board, query.blocked, request), ends, () => {
    // Turns have no say in where the path ends.
    const plain = request.fewestTurns ? { ...request, fewestTurns: false } : request;
    const found =
      closingIn(board, plain, target) ?? pathToAny(board, plain, closestOfAll(board, request, target));
    if (found === undefined || !request.fewestTurns) return found;
    return pathToAny(board, request, [layout.nodeAt(found.path[found.path.length - 1])]);
  });
}

function targetAt({ layout }: Board, [toX, toY]: PointLike): Target {
  const { width, height, wrapsX, wrapsY } = layout;
  const gapAt = gapsTo(layout.adjacency, toX, toY);
  return {
    x: wrapsX ? Math.round(toX) % width : Math.max(0, Math.min(width - 1, Math.round(toX))),
    y: wrapsY ? Math.round(toY) % height : Math.max(0, Math.min(height - 1, Math.round(toY))),
    gap: (node) => gapAt(layout.x(node), layout.y(node)),
  };
}

/** The start counts as reached, even on a wall. */
function pathToAny(board: Board, request: PathRequest, nodes: readonly number[]): Path | undefined {
  if (nodes.includes(request.start)) return pathAlong(board.graph, request.start, []);
  return shortestPath(board, request, grouped(nodes));
}

/** Tries the nodes in ever larger squares around the target. It gives up when {@link closestOfAll} would be as quick. */
function closingIn(board: Board, request: PathRequest, target: Target): Path | undefined {
  const { graph, search, fill, reverseCheck } = board;
  const effort = (): number => search.effort + reverseCheck.effort;
  const { start, limit } = request;
  fill.begin(graph.firstOpenNodes(start), FORWARDS);
  // The fill knows no costs. But a range under a limit has at least about this many nodes.
  let allowance = limit / graph.usual.middle;
  const isOutpaced = (spent: number): boolean => (allowance -= spent) < 0 || fill.advance(spent);
  // A fill is the quicker way to rule out a pocket. Its budget grows each time that a search was wasted on one.
  let pocketBudget = 0;
  const isInPocket = (node: number): boolean => {
    if (reverseCheck.isEnclosed(node)) return true;
    if (pocketBudget === 0 || node === start) return false;
    reverseCheck.begin(start, [node]);
    return reverseCheck.advance(pocketBudget);
  };

  for (let radius = 0; !isOutpaced(radius * radius); radius = 2 * radius + 1) {
    for (const heap = candidates(board, start, target, radius); heap.length > 0;) {
      const tied: number[] = [];
      const beforeFills = effort();
      for (const least = heap.keys[0]; heap.length > 0 && heap.keys[0] === least;) {
        const node = heap.pop();
        if (tied.length > 0 ? !reverseCheck.isEnclosed(node) : !isInPocket(node)) tied.push(node);
      }
      if (tied.length === 0) {
        if (isOutpaced(effort() - beforeFills)) return undefined;
        continue;
      }
      const beforeSearch = effort();
      const found = pathToAny(board, request, tied);
      // If they are not all enclosed, the search has run out of nodes, or of its limit.
      if (found !== undefined || !tied.every((node) => reverseCheck.isEnclosed(node))) return found;
      pocketBudget += effort() - beforeSearch;
    }
  }
  return undefined;
}

/** The nodes that may be reached in a square around the target, by gap. It leaves out those that one outside could beat. */
function candidates(board: Board, start: number, target: Target, radius: number): Heap {
  const { layout, reverseCheck } = board;
  const across = Math.min(radius, layout.width);
  const down = Math.min(radius, layout.height);
  const beyond = gapBeyond(board, target, radius);
  const heap = new Heap();
  for (let dy = -down; dy <= down; dy++) {
    for (let dx = -across; dx <= across; dx++) {
      const node = layout.nodeAround(target.x + dx, target.y + dy);
      const mayReach = board.mayReach(start, node) && !reverseCheck.isEnclosed(node);
      if (!mayReach && node !== start) continue;
      const gap = target.gap(node);
      if (gap < beyond) heap.push(node, gap);
    }
  }
  return heap;
}

/** The least gap of any node that is more than `radius` cells across or down from the target. */
function gapBeyond({ layout }: Board, { x, y, gap }: Target, radius: number): number {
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

/** Looks at every node that can be reached, and gives those that are closest. */
function closestOfAll({ search, fill }: Board, { start, limit }: PathRequest, { gap }: Target): number[] {
  let closest = [start];
  let least = gap(start);
  const consider = (node: number): void => {
    const distance = gap(node);
    if (distance < least) [least, closest] = [distance, []];
    if (distance === least && !closest.includes(node)) closest.push(node);
  };
  if (limit < Infinity) {
    search.begin({ way: FORWARDS, limit });
    search.addSource(start);
    search.finish();
    search.known.forEach(consider);
  } else {
    fill.advance(Infinity);
    fill.forEach(consider);
  }
  return closest;
}
