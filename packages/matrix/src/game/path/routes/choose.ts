// Chooses one of the cheapest paths. It asks only which moves are tight, so the choice depends on the map alone.
import { first, opposite } from "../../directions.js";
import type { Layout } from "../graph/layout.js";
import type { NodeSet } from "../graph/node-set.js";
import { clearLine, lineBetween, straightened } from "./lines.js";
import { Preference } from "./preference.js";
import { LINK, type CheapestWays, type Route } from "./route.js";

export interface Ends {
  readonly start: number;
  readonly goal: number;
  readonly direct: boolean;
}

/** The line, if that is a cheapest way, and otherwise the walk back from the goal. */
export function chooseRoute(
  layout: Layout,
  ways: CheapestWays,
  visited: NodeSet,
  ends: Ends,
): Route | undefined {
  const line = lineBetween(layout, ends.start, ends.goal);
  return (
    clearLine(layout, ways, ends.start, line, ends.direct) ?? walkBack(layout, ways, visited, ends, Infinity)
  );
}

/**
 * Goes back from the goal, and takes the preferred tight move at each node. It gives up after it has backed out of more than
 * `deadEnds` nodes. Even after a search it must not visit a node twice, as a move that is too cheap to change a sum is tight
 * both ways.
 */
export function walkBack(
  layout: Layout,
  ways: CheapestWays,
  visited: NodeSet,
  { start, goal, direct }: Ends,
  deadEnds: number,
): Route | undefined {
  const preference = new Preference(layout, start, goal, direct);
  const nodes: number[] = [];
  const moves: number[] = [];
  visited.clear();
  for (let node = goal; node !== start;) {
    visited.add(node);
    let steps = ways.stepsInto(node);
    for (let left = steps; left !== 0; left &= left - 1)
      if (visited.has(layout.next(node, first(left)))) steps ^= left & -left;
    const d =
      steps === 0 ? -1 : preference.best(node, steps, moves.length === 0 ? LINK : moves[moves.length - 1]);
    const before = d >= 0 ? layout.next(node, d) : firstUnvisited(ways.linksInto(node), visited);
    if (before !== undefined) {
      nodes.push(node);
      moves.push(d >= 0 ? opposite(d) : LINK + node);
      node = before;
    } else {
      const onward = nodes.pop();
      if (onward === undefined || --deadEnds < 0) return undefined;
      moves.pop();
      node = onward;
    }
  }
  moves.reverse();
  return direct ? straightened(layout, ways, start, moves) : moves;
}

function firstUnvisited(nodes: readonly number[], visited: NodeSet): number | undefined {
  return nodes.find((node) => !visited.has(node));
}
