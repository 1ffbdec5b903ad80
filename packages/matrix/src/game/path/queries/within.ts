// The `within` option: from the cells that a caller names to the nodes at which a mover has arrived.
import { directionsAt } from "../../adjacency.js";
import { DX, DY, first } from "../../directions.js";
import type { Board } from "./board.js";
import { Box } from "../graph/box.js";
import { type Goal, grouped } from "../graph/goal.js";
import type { NodeSet } from "../graph/node-set.js";

/**
 * The positions, walls too, that are at most `within` steps from one of some cells on open ground. They are in the board's
 * own set, nearest first. `atStep` hears how many there are before each further step.
 */
export function around(
  { layout, rules, visited: set }: Board,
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
  return set;
}

function goalAround(board: Board, start: number, cells: readonly number[], within: number): Goal {
  const { graph } = board;
  let rim = 0;
  const set = around(board, cells, within, (count) => (rim = count));
  if (graph.isOpen(start) && set.has(start)) return [start];
  // A walk from outside arrives on the rim, unless a link takes it further in.
  return set.list(set.has(start) || graph.links.count > 0 ? 0 : rim);
}

/** A goal for each cell, or one for them all. */
export function goalsWithin(board: Board, start: number, cells: readonly number[], within: number): Goal[] {
  const { graph, layout } = board;
  const box = new Box(layout, [start]);
  // Asked first, since listing a vast goal is wasted on a mover that is already in it.
  const arrived = (cell: number): boolean =>
    layout.adjacency.diagonal ? box.isNear(cell, Math.floor(within)) : box.distance(cell) <= within;
  if (graph.isOpen(start) && cells.some(arrived)) return [[start]];
  return grouped(cells).map((group) => goalAround(board, start, group, within));
}
