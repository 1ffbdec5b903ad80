// From the goals that a caller names to the nodes at which a mover has arrived.
import { directionsAt, stepsBetween } from "../../adjacency.js";
import { DX, DY, first } from "../../directions.js";
import type { Board } from "../board.js";
import type { NodeSet } from "../graph/node-set.js";
import { type Zone, grouped, zoneOf } from "../search/zone.js";

/** Whether a node is open, and not known to be cut off from `start`. */
export function mayReach({ graph, areas, pursuit }: Board, start: number, node: number): boolean {
  if (!graph.isOpen(node)) return false;
  return graph.isOpen(start)
    ? !areas.apart(start, node)
    : pursuit.footholds(start).some((from) => !areas.apart(from, node));
}

/** The nodes that {@link mayReach} lets through. */
function inReach(board: Board, start: number, nodes: readonly number[]): number[] {
  const { graph, areas } = board;
  if (!graph.isOpen(start)) return nodes.filter((node) => mayReach(board, start, node));
  const kept: number[] = [];
  for (const node of nodes) if (graph.isOpen(node) && !areas.apart(start, node)) kept.push(node);
  return kept;
}

/**
 * The positions, walls too, that are at most `within` steps from a goal on open ground. They are in the board's own set,
 * nearest first. `atStep` hears how many there are before each further step.
 */
export function around(
  { layout, rules, nodes: set }: Board,
  goals: readonly number[],
  within: number,
  atStep?: (count: number) => void,
): NodeSet {
  set.clear();
  for (const goal of goals)
    if (goal >= 0) rules.footprint.eachPositionOver(goal, (position) => set.add(position));
  for (let steps = 1, done = 0; steps <= within && done < set.size; steps++) {
    atStep?.(set.size);
    for (const end = set.size; done < end; done++) {
      const x = layout.x(set.nodes[done]);
      const y = layout.y(set.nodes[done]);
      for (let left = directionsAt(layout.adjacency, x, y); left !== 0; left &= left - 1) {
        const next = layout.nodeAround(x + DX[first(left)], y + DY[first(left)]);
        if (next >= 0) set.add(next);
      }
    }
  }
  return set;
}

function zoneAround(board: Board, start: number, goals: readonly number[], within: number): Zone {
  const { graph, layout } = board;
  const counts: number[] = [];
  const set = around(board, goals, within, (count) => counts.push(count));
  if (graph.isOpen(start) && set.has(start)) return zoneOf([start]);
  // A walk from outside arrives on the rim, unless a link takes it further in.
  const nodes = set.list(set.has(start) || graph.links.count > 0 ? 0 : counts.at(-1));
  // With diagonals, the zone is itself a box. Otherwise its rim is all one distance from the box in its middle.
  const isBox = layout.adjacency.diagonal || goals.length > 1 || counts.length === 0;
  return isBox ? zoneOf(nodes) : { nodes, core: Array.from(set.nodes.subarray(0, counts[0])) };
}

/** A zone for each goal that may be reached, or one for them all. */
export function zonesFor(
  board: Board,
  start: number,
  goals: readonly number[],
  within: number | undefined,
): Zone[] {
  if (within === undefined) return grouped(inReach(board, start, goals)).map(zoneOf);
  const { graph, layout } = board;
  const [x, y] = layout.point(start);
  // Asked first, since listing a vast zone is wasted on a mover that is already in it.
  const arrived = (goal: number): boolean =>
    goal >= 0 && stepsBetween(layout.adjacency, x, y, layout.x(goal), layout.y(goal)) <= within;
  if (graph.isOpen(start) && goals.some(arrived)) return [zoneOf([start])];
  const zones = grouped(goals).map((group) => zoneAround(board, start, group, within));
  return hopeful(board, start, zones);
}

/** The zones with only the nodes that may be reached, and without those that have none. */
export function hopeful(board: Board, start: number, zones: readonly Zone[]): Zone[] {
  const kept: Zone[] = [];
  for (const zone of zones) {
    const nodes = inReach(board, start, zone.nodes);
    if (nodes.length > 0) kept.push({ nodes, core: zone.core === zone.nodes ? nodes : zone.core });
  }
  return kept;
}
