// Waypoints at any angle: runs of steps are replaced by straight lines.
import type { Point, PointLike } from "../../../types.js";
import { direction } from "../../directions.js";
import type { Board } from "./board.js";
import { gallop } from "../routes/gallop.js";
import type { Graph } from "../graph/graph.js";
import type { Query } from "../options.js";
import { SHORTCUT_PASSES } from "../tuning.js";
import { cellsNear } from "./nearby.js";
import { linePrice } from "./smooth-line.js";

/** A node, and the price of the line to it from the waypoint before. */
interface Waypoint {
  readonly node: number;
  readonly price: number;
}

/** Whether a move is a step between open neighbours, at the usual cost. Any other move stays a segment of its own. */
function isStep(graph: Graph, from: number, to: number): boolean {
  const { layout } = graph;
  if (!graph.isOpen(from) || !graph.isOpen(to)) return false;
  if (graph.linkCost(from, to) < Infinity) return false;
  const dx = layout.x(to) - layout.x(from);
  const dy = layout.y(to) - layout.y(from);
  if (Math.max(Math.abs(dx), Math.abs(dy)) !== 1) return false;
  // A step that is both allowed and irregular is one that `stepCost` has repriced.
  return (graph.moves[from] & (graph.irregular?.[from] ?? 0) & (1 << direction(dx, dy))) === 0;
}

/** A step is priced like a line, so half of it lies in each cell. */
function stepPrice({ layout, prices }: Graph, from: number, to: number): number {
  const straight = layout.x(from) === layout.x(to) || layout.y(from) === layout.y(to);
  return (prices[from] / 2 + prices[to] / 2) * (straight ? 1 : Math.SQRT2);
}

/** One line in place of the way between two waypoints, if it is clear and no more expensive. */
function shortcut(graph: Graph, way: readonly Waypoint[], from: number, to: number): Waypoint | undefined {
  const { node } = way[to];
  const price = linePrice(graph, way[from].node, node);
  if (price === Infinity) return undefined;
  let replaced = 0;
  for (let i = from + 1; i <= to; i++) replaced += way[i].price;
  // The two sums are rounded differently, even where the way is already straight.
  return price <= replaced * (1 + 1e-10) ? { node, price } : undefined;
}

function shorten(graph: Graph, way: readonly Waypoint[]): Waypoint[] {
  const kept = [way[0]];
  for (let from = 0; from < way.length - 1;) {
    const [to, line] = gallop(from, way.length, (end) => shortcut(graph, way, from, end));
    kept.push(line ?? way[to]);
    from = to;
  }
  return kept;
}

function smoothRun(graph: Graph, steps: readonly Waypoint[]): readonly Waypoint[] {
  if (steps.length <= 2) return steps;
  const direct = shortcut(graph, steps, 0, steps.length - 1);
  if (direct !== undefined) return [steps[0], direct];
  let way = steps;
  for (let pass = 0; pass < SHORTCUT_PASSES; pass++) way = shorten(graph, way);
  return way;
}

export function smooth(board: Board, points: readonly PointLike[], { blocked }: Query): Point[] {
  const { graph, layout } = board;
  if (points.length === 0) return [];
  const nodes = points.map((point) => layout.nodeAt(point));
  const inside = nodes.filter((node) => node >= 0);
  return board.run(cellsNear(board, blocked, inside, 0), [nodes[0], nodes[nodes.length - 1]], () => {
    const waypoints: Point[] = [];
    for (let i = 0; i < nodes.length; i++) {
      // The first point of a run may be outside the map, and then it has no node.
      waypoints.push(nodes[i] < 0 ? [points[i][0], points[i][1]] : layout.point(nodes[i]));
      const run: Waypoint[] = [{ node: nodes[i], price: 0 }];
      for (; i + 1 < nodes.length && isStep(graph, nodes[i], nodes[i + 1]); i++)
        run.push({ node: nodes[i + 1], price: stepPrice(graph, nodes[i], nodes[i + 1]) });
      for (const { node } of smoothRun(graph, run).slice(1)) waypoints.push(layout.point(node));
    }
    return waypoints;
  });
}
