// The `within` option: from the cells that a caller names to the nodes at which a mover has arrived.
import { directionsAt, stepsBetween } from "../../adjacency.js";
import { DX, DY, first } from "../../directions.js";
import type { Board } from "../board.js";
import { type Goal, goalAt, grouped } from "../graph/goal.js";
import type { NodeSet } from "../graph/node-set.js";
import { work } from "../work.js";

/**
 * The positions, walls too, that are at most `within` steps from one of some cells on open ground. They are in the board's
 * own set, nearest first. `atStep` hears how many there are before each further step.
 */
export function around(
  { layout, rules, nodes: set }: Board,
  cells: readonly number[],
  within: number,
  atStep?: (count: number) => void,
): NodeSet {
  set.clear();
  rules.footprint.eachPositionOver(cells, (position) => set.add(position));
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
  work.effort += set.size;
  return set;
}

function goalAround(board: Board, start: number, cells: readonly number[], within: number): Goal {
  const { graph, layout } = board;
  const counts: number[] = [];
  const set = around(board, cells, within, (count) => counts.push(count));
  if (graph.isOpen(start) && set.has(start)) return goalAt([start]);
  // A walk from outside arrives on the rim, unless a link takes it further in.
  const nodes = set.list(set.has(start) || graph.links.count > 0 ? 0 : counts.at(-1));
  // With diagonals, the goal is itself a box. Otherwise its rim is all one distance from the box in its middle.
  const isBox = layout.adjacency.diagonal || cells.length > 1 || counts.length === 0;
  return isBox ? goalAt(nodes) : { nodes, core: Array.from(set.nodes.subarray(0, counts[0])) };
}

/** A goal for each cell, or one for them all. */
export function goalsWithin(board: Board, start: number, cells: readonly number[], within: number): Goal[] {
  const { graph, layout } = board;
  const [x, y] = layout.point(start);
  // Asked first, since listing a vast goal is wasted on a mover that is already in it.
  const arrived = (cell: number): boolean =>
    stepsBetween(layout.adjacency, x, y, layout.x(cell), layout.y(cell)) <= within;
  if (graph.isOpen(start) && cells.some(arrived)) return [goalAt([start])];
  return grouped(cells).map((group) => goalAround(board, start, group, within));
}
