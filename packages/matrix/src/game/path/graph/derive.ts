// Works out each node's neighbour mask and steps from the prices, the forbidden steps and the links.
import { directionsAt } from "../../adjacency.js";
import { ALL, first } from "../../directions.js";
import { MAX_EVEN_DIAGONAL } from "../tuning.js";
import { UNEVEN } from "./neighbor-masks.js";
import type { Changes } from "./changes.js";
import type { Graph } from "./graph.js";
import { type Patch, grown } from "./layout.js";
import { setMask, setMaskAndSteps } from "./set-mask.js";
import { FORWARDS } from "./ways.js";

export function deriveAll(graph: Graph, changes?: Changes): void {
  graph.lowest.update(0, graph.layout.nodes);
  graph.repriced();
  for (let y = 0; y < graph.layout.height; y++) deriveRow(graph, y, 0, graph.layout.width, changes);
}

/** Follows what the rules have written in a patch. */
export function deriveAround(graph: Graph, patch: Patch, changes: Changes): void {
  const { layout } = graph;
  layout.eachRun(patch, (node, count) => graph.lowest.update(node, node + count));
  graph.repriced();
  layout.eachRun(grown(patch, 1), (node, count) =>
    deriveRow(graph, layout.y(node), layout.x(node), layout.x(node) + count, changes),
  );
}

/** Preparing a map is mostly this loop, which is why it is spelled out. */
function deriveRow(graph: Graph, y: number, from: number, to: number, changes: Changes | undefined): void {
  const { layout, prices, moves, masks } = graph;
  const { width, height, stride, wrapsX, wrapsY, squares } = layout;
  const up = wrapsY && y === 0 ? (height - 1) * stride : -stride;
  const down = wrapsY && y === height - 1 ? (1 - height) * stride : stride;
  // The tables are for squares, and not for a diagonal that ties with two straight steps.
  const canBeEven = layout.fourWay || (squares && layout.lengths[0] < MAX_EVEN_DIAGONAL);
  // The middle of a plain is the commonest case by far.
  const plain = canBeEven && graph.twoWay ? graph.tables.moves[0] : -1;
  let open = 0;
  // A window of 3×3 slides along the row, a column at a time: its walls as a bit each, and for each column the
  // one price of its open cells, which is Infinity if it has none, and -1 if they differ.
  let window = 0;
  let left = 0;
  let middle = 0;
  const start = layout.node(0, y);
  for (let ahead = from - 1; ahead <= to; ahead++) {
    const at = start + (wrapsX ? (ahead + width) % width : ahead);
    const top = prices[at + up];
    const centre = prices[at];
    const bottom = prices[at + down];
    let right = centre;
    window = (window >> 1) & 0b011011011;
    if (top === centre && bottom === centre) window |= centre === Infinity ? 0b100100100 : 0;
    else {
      window |= (+(top === Infinity) << 2) | (+(centre === Infinity) << 5) | (+(bottom === Infinity) << 8);
      right = shared(shared(top, centre), bottom);
    }
    if (ahead > from) {
      const x = ahead - 1;
      const node = start + x;
      const old = moves[node];
      let steps = 0;
      if (window === 0 && left === middle && right === middle && middle > 0 && plain > 0 && masks[node] === 0)
        steps = plain;
      else if (window & 0b10000) {
        if (masks[node] !== 0) setMask(graph, node, x, y, 0);
      } else {
        const even =
          (left === middle || left === Infinity) && (right === middle || right === Infinity) && middle > 0;
        let walls = (window & 0b1111) | ((window >> 5) << 4);
        // A cell that a hexagon does not touch is as good as a wall to it.
        if (!squares) walls |= ALL & ~directionsAt(layout.adjacency, x, y);
        const regular = plain > 0 || (canBeEven && !isSpecial(graph, node, walls));
        steps = setMaskAndSteps(graph, node, x, y, even && regular ? walls : walls + UNEVEN);
      }
      moves[node] = steps;
      if (changes !== undefined && (steps & ~old) !== 0) changes.ease(node);
      open += ((steps + ALL) >> 8) - ((old + ALL) >> 8);
    }
    left = middle;
    middle = right;
  }
  graph.open += open;
}

/** Whether a link starts at this node, or any step from it or from an open neighbour is irregular. */
function isSpecial({ layout, irregular, links }: Graph, node: number, walls: number): boolean {
  if (links.has(node, FORWARDS)) return true;
  if (irregular === undefined) return false;
  let nearby = irregular[node];
  for (let open = ALL & ~walls; open !== 0; open &= open - 1)
    nearby |= irregular[layout.next(node, first(open))];
  return nearby !== 0;
}

/** The one price of two cells, of which either may be a wall; or -1. */
function shared(a: number, b: number): number {
  return a === b || b === Infinity ? a : a === Infinity ? b : -1;
}
