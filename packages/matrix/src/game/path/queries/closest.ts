// The `nearest` option: a path to the reachable node that is closest to a point.
//
// It tries the nodes around the point, closest first. That settles a click on a wall or in a locked room by the cells beside
// it, however large the map. A fill from the start keeps pace with that work, and if it ends first, it has all the answers.
import type { PointLike } from "../../../types.js";
import { gapsTo } from "../../adjacency.js";
import type { Board } from "../board.js";
import { goalAt, grouped } from "../graph/goal.js";
import type { Heap } from "../graph/heap.js";
import { FORWARDS } from "../graph/ways.js";
import type { Query } from "../options.js";
import type { Path } from "../types.js";
import { work } from "../work.js";
import { blockedNear } from "./nearby.js";
import { shortestPath } from "./shortest-path.js";
import { type Trip, tripFrom } from "./trip.js";

/** The point that was asked for. */
interface Click {
  /** The cell of the map that is closest to it. */
  readonly x: number;
  readonly y: number;
  /** Ranks a node by its straight distance from the point. */
  readonly gap: (node: number) => number;
}

export function closestPath(board: Board, from: PointLike, to: PointLike, query: Query): Path | undefined {
  const { graph, layout, box } = board;
  const start = board.rules.start(from);
  if (start < 0 || !Number.isFinite(to[0]) || !Number.isFinite(to[1])) return undefined;
  const click = clickAt(board, to);
  const trip = tripFrom(
    board,
    start,
    query,
    graph.ground.length(box.at(start), layout.nodeAround(click.x, click.y)),
  );
  const ends = query.within === undefined ? [start, layout.nodeAt(to)] : [start];
  return board.run(blockedNear(board, query.blocked, trip), ends, () => {
    // Turns have no say in where the path ends.
    const plain = trip.fewestTurns ? { ...trip, fewestTurns: false } : trip;
    const found = closingIn(board, plain, click) ?? pathToAny(board, plain, closestOfAll(board, trip, click));
    if (found === undefined || !trip.fewestTurns) return found;
    return pathToAny(board, trip, [layout.nodeAt(found.path[found.path.length - 1])]);
  });
}

function clickAt({ layout }: Board, [toX, toY]: PointLike): Click {
  const { width, height, wrapsX, wrapsY } = layout;
  const gapAt = gapsTo(layout.adjacency, toX, toY);
  return {
    x: wrapsX ? Math.round(toX) % width : Math.max(0, Math.min(width - 1, Math.round(toX))),
    y: wrapsY ? Math.round(toY) % height : Math.max(0, Math.min(height - 1, Math.round(toY))),
    gap: (node) => gapAt(layout.x(node), layout.y(node)),
  };
}

/** The start counts as reached, even on a wall. */
function pathToAny(board: Board, trip: Trip, nodes: readonly number[]): Path | undefined {
  if (nodes.includes(trip.start)) return { path: [board.layout.point(trip.start)], cost: 0 };
  return shortestPath(board, trip, grouped(nodes).map(goalAt));
}

/** Tries the nodes in ever larger squares around the click. It gives up when {@link closestOfAll} would be as quick. */
function closingIn(board: Board, trip: Trip, click: Click): Path | undefined {
  const { graph, fill, reverseCheck } = board;
  const { start, limit } = trip;
  fill.begin(graph.firstOpenNodes(start), FORWARDS);
  // The fill knows no costs. But a range under a limit has at least about this many nodes.
  let allowance = limit / graph.usual.middle;
  const isOutpaced = (effort: number): boolean => (allowance -= effort) < 0 || fill.advance(effort);
  // A fill is the quicker way to rule out a pocket. It gets more patience each time that a search was wasted on one.
  let patience = 0;
  const isInPocket = (node: number): boolean => {
    if (reverseCheck.isEnclosed(node)) return true;
    if (patience === 0 || node === start) return false;
    reverseCheck.begin(start, [node]);
    return reverseCheck.advance(patience);
  };

  for (let radius = 0; !isOutpaced(radius * radius); radius = 2 * radius + 1) {
    for (const heap = candidates(board, start, click, radius); heap.length > 0;) {
      const tied: number[] = [];
      const beforeFills = work.effort;
      for (const least = heap.keys[0]; heap.length > 0 && heap.keys[0] === least;) {
        const node = heap.pop();
        if (tied.length > 0 ? !reverseCheck.isEnclosed(node) : !isInPocket(node)) tied.push(node);
      }
      if (tied.length === 0) {
        if (isOutpaced(work.effort - beforeFills)) return undefined;
        continue;
      }
      const beforeSearch = work.effort;
      const found = pathToAny(board, trip, tied);
      // If they are not all enclosed, the search has run out of nodes, or of its limit.
      if (found !== undefined || !tied.every((node) => reverseCheck.isEnclosed(node))) return found;
      patience += work.effort - beforeSearch;
    }
  }
  return undefined;
}

/** The nodes that may be reached in a square around the click, by gap. It leaves out those that one outside could beat. */
function candidates(board: Board, start: number, click: Click, radius: number): Heap {
  const { graph, layout, components, reverseCheck, heap } = board;
  const across = Math.min(radius, layout.width);
  const down = Math.min(radius, layout.height);
  const beyond = gapBeyond(board, click, radius);
  heap.length = 0;
  for (let dy = -down; dy <= down; dy++) {
    for (let dx = -across; dx <= across; dx++) {
      const node = layout.nodeAround(click.x + dx, click.y + dy);
      const mayReach =
        graph.isOpen(node) && components.mayReach(start, node) && !reverseCheck.isEnclosed(node);
      if (!mayReach && node !== start) continue;
      const gap = click.gap(node);
      if (gap < beyond) heap.push(node, gap);
    }
  }
  return heap;
}

/** The least gap of any node that is more than `radius` cells across or down from the click. */
function gapBeyond({ layout }: Board, { x, y, gap }: Click, radius: number): number {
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
function closestOfAll({ search, fill }: Board, { start, limit }: Trip, { gap }: Click): number[] {
  let closest = [start];
  let least = gap(start);
  const consider = (node: number): void => {
    const distance = gap(node);
    if (distance < least) [least, closest] = [distance, []];
    if (distance === least) closest.push(node);
  };
  if (limit < Infinity) search.eachWithin(start, limit, consider);
  else {
    fill.advance(Infinity);
    fill.forEach(consider);
  }
  return closest;
}
