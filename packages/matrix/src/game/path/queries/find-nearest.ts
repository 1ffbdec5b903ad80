import type { PointLike } from "../../../types.js";
import { Box } from "../graph/box.js";
import { grouped } from "../graph/goal.js";
import type { Query } from "../options.js";
import { MANY_POINTS, SHORT_WAY } from "../tuning.js";
import type { Path } from "../types.js";
import type { Board } from "./board.js";
import { blockedNear, stepsWithin } from "./nearby.js";
import { type PathRequest, pathRequest } from "./request.js";
import { shortestPath } from "./shortest-path.js";
import { goalsWithin } from "./within.js";

/** What a search has to take into account. With a lower limit, there is less. */
interface Scope {
  readonly request: PathRequest;
  readonly goals: readonly number[];
  readonly blocked: readonly number[];
}

/** With `onlyNearby`, it makes no more than the first try, at a short way. */
export function findNearest(
  board: Board,
  from: PointLike,
  points: readonly PointLike[],
  query: Query,
  onlyNearby = false,
): Path | undefined {
  const start = board.rules.start(from);
  const nodes = board.layout.nodesAt(points);
  if (start < 0 || nodes.length === 0) return undefined;
  const { within } = query;
  const find = ({ request, goals, blocked }: Scope): Path | undefined =>
    board.run(blocked, within === undefined && blocked.length > 0 ? [start, ...nodes] : [start], () =>
      shortestPath(
        board,
        request,
        within === undefined ? grouped(goals) : goalsWithin(board, start, goals, within),
      ),
    );

  const request = pathRequest(board, start, query);
  const whole = { request, goals: nodes, blocked: blockedNear(board, query.blocked, request) };
  const near = forShortWay(board, whole, within);
  const found = near && find(near);
  return found !== undefined || onlyNearby || near?.request.limit === request.limit ? found : find(whole);
}

/**
 * Each blocked point takes time, and so does each goal with `within`. This gives a limit so low that most of them cannot
 * matter, and those that can; unless trying that first would not pay.
 */
function forShortWay(board: Board, whole: Scope, within: number | undefined): Scope | undefined {
  const { graph, layout, rules } = board;
  const countOf = ({ goals, blocked }: Scope): number =>
    blocked.length * rules.footprint.area + (within === undefined ? 0 : goals.length);
  if (countOf(whole) < MANY_POINTS) return undefined;
  const { start } = whole.request;
  const box = new Box(layout, [start]);
  const distances = whole.goals.map((goal) => box.distance(goal));
  const price = graph.isOpen(start) ? graph.prices[start] : graph.lowest.value;
  const limit = Math.min(
    whole.request.limit,
    graph.limitFor(SHORT_WAY * price * (distances.reduce((a, b) => Math.min(a, b)) + 2)),
  );
  const steps = stepsWithin(board, start, limit) + rules.footprint.span;
  // A goal further off than that could still be arrived at. A step is at most 2 long.
  const margin = steps + 2 * ((within ?? 0) + rules.footprint.span);
  const near = {
    request: { ...whole.request, limit },
    goals: whole.goals.filter((_, i) => distances[i] <= margin),
    blocked: whole.blocked.filter((cell) => box.isNear(cell, steps)),
  };
  return 2 * countOf(near) <= countOf(whole) ? near : undefined;
}
