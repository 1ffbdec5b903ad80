// A field with a low `maxCost`, whose time follows the ground that it covers and not the map's size.
import { filled } from "../../../internal/storage/build.js";
import { Editor } from "../../../internal/storage/editor.js";
import type { Matrix } from "../../../types.js";
import type { Board } from "../board.js";
import { grown } from "../graph/layout.js";

/** The squares around any more sources may overlap so much that clearing them all takes longest. */
const FEW = 4;

/** A field that covers little of the map. All the rest of it is one shared chunk of `Infinity`. */
function sparse(
  { layout, search, rules }: Board,
  eachRun: (visit: (node: number, count: number) => void) => void,
): Matrix<number> {
  const { costs } = search.frontier;
  const field = new Editor(filled(rules.cells.grid.width, rules.cells.grid.height, Infinity));
  eachRun((start, count) => {
    const shift = layout.index(start) - start;
    for (let node = start; node < start + count; node++)
      if (costs[node] < Infinity) field.write(node + shift, costs[node]);
  });
  return field.finish();
}

/** A small field that keeps within `steps` of its sources. It clears a square around each. */
function squareField(board: Board, sources: readonly number[], limit: number, steps: number): Matrix<number> {
  const { layout, search } = board;
  const { costs } = search.frontier;
  const eachRun = (visit: (node: number, count: number) => void): void => {
    for (const source of sources)
      layout.eachRun(
        grown({ left: layout.x(source), top: layout.y(source), width: 1, height: 1 }, steps),
        visit,
      );
  };
  eachRun((node, count) => costs.fill(Infinity, node, node + count));
  for (const source of sources) costs[source] = 0;
  search.flood(sources, limit);
  return sparse(board, eachRun);
}

/** A small field that links or cheap cells may take anywhere. It clears each node as it comes to it, which is slower. */
function roamingField(board: Board, sources: readonly number[], limit: number): Matrix<number> {
  const { search, nodes } = board;
  nodes.clear();
  for (const source of sources) {
    nodes.add(source);
    search.frontier.costs[source] = 0;
  }
  search.flood(sources, limit, nodes);
  return sparse(board, (visit) => {
    for (let i = 0; i < nodes.size; i++) visit(nodes.nodes[i], 1);
  });
}

/** The field up to `limit`, unless it would cover much of the map. It is at most `reach` steps deep. */
export function smallField(
  board: Board,
  sources: readonly number[],
  limit: number,
  reach: number,
): Matrix<number> | undefined {
  const radius = limit / board.graph.usual.middle;
  if (!(sources.length * radius ** 2 < board.layout.nodes / 16)) return undefined;
  // Rounding may let a field take one more step.
  return sources.length <= FEW && reach <= 3 * radius
    ? squareField(board, sources, limit, Math.ceil(reach) + 1)
    : roamingField(board, sources, limit);
}
