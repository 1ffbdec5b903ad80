// The fewest moves to a goal. It is a breadth-first search over turns: one search from all the places where the mover can
// first stop after some number of moves finds those for one move more.
import type { PointLike } from "../../../types.js";
import { first } from "../../directions.js";
import { Box } from "../graph/box.js";
import { nodesOf } from "../graph/goal.js";
import { clearlyLess } from "../graph/rounding.js";
import type { Query } from "../options.js";
import { FoundWays } from "../routes/cheapest-ways.js";
import { chooseRoute } from "../routes/choose.js";
import { pathAlong } from "../routes/path-builder.js";
import type { Path } from "../types.js";
import type { Board } from "./board.js";
import { beginMove, positionsOver } from "./move.js";
import { around } from "./within.js";

/** One search of a turn: where its moves start, where they must end, and the stops that it was the first to reach. */
interface Round {
  readonly sources: readonly number[];
  readonly ends: readonly number[];
  readonly stops: number[];
}

/** Marks of a node: it is no new place to stop; or it is a goal. */
const USED = 1;
const GOAL = 2;

export function planMoves(
  board: Board,
  from: PointLike,
  points: readonly PointLike[],
  query: Query,
): Path[] | undefined {
  const { graph, layout, rules, search, visited } = board;
  const { within } = query;
  const start = rules.start(from);
  if (start < 0) return undefined;
  const limit = graph.limitFor(query.maxCost);
  const cells = layout.nodesAt(points);
  const zones = layout.nodesAt(query.endsMove);
  return board.run(layout.nodesAt(query.blocked), within === undefined ? [start, ...cells] : [start], () => {
    const ends = positionsOver(board, zones, [start]);
    const near = within === undefined ? cells : around(board, cells, within).list();
    visited.clear();
    for (const node of positionsOver(board, layout.nodesAt(query.passThrough), [start]))
      visited.mark(node, USED);
    const goals = near.filter((node) => board.mayReach(start, node) && !visited.has(node));
    if (goals.includes(start)) return [];
    for (const goal of goals) visited.mark(goal, GOAL);
    visited.mark(start, USED);

    // A large mover that starts in a zone is exempt from the cells under it, so it needs a search of its own.
    const inZone = new Set(rules.footprint.area > 1 ? ends : []);
    const rounds: Round[] = [];
    for (
      let earlier: readonly number[] = [], latest: readonly number[] = [start];
      latest.length > 0 && goals.length > 0;
    ) {
      const turn: Round[] = [{ sources: latest.filter((node) => !inZone.has(node)), ends, stops: [] }];
      for (const node of latest.filter((one) => inZone.has(one)).sort((a, b) => a - b))
        turn.push({ sources: [node], ends: positionsOver(board, zones, [start, node]), stops: [] });
      const arrivals: { goal: number; cost: number; round: Round }[] = [];
      for (const round of turn) {
        beginMove(board, round.sources, limit, round.ends);
        // Whatever lies behind an earlier stop has been reached from there.
        if (round === turn[0]) for (const node of earlier) search.assume(node, 0);
        search.finish();
        search.known.forEach((node) => {
          const marks = visited.mark(node, USED);
          if ((marks & USED) === 0) round.stops.push(node);
          if (marks & GOAL) arrivals.push({ goal: node, cost: search.costs[node], round });
        });
      }
      const least = arrivals.reduce((sofar, { cost }) => Math.min(sofar, cost), Infinity);
      const best = arrivals.sort((a, b) => a.goal - b.goal).find(({ cost }) => !clearlyLess(least, cost));
      if (best !== undefined) return movesTo(board, best.goal, best.round, rounds, limit);
      for (const round of turn) rounds.push(round);
      [earlier, latest] = [latest, nodesOf(turn.map(({ stops }) => stops))];
    }
    return undefined;
  });
}

/** Works back from a goal, which `last` has reached. Each move is searched for again, this time only from near its end. */
function movesTo(board: Board, goal: number, last: Round, rounds: Round[], limit: number): Path[] {
  const { graph, layout, search, visited } = board;
  const plan: Path[] = [];
  // The step out of a wall may have any cost, and is at most 2 long.
  const reach = graph.links.count > 0 ? Infinity : graph.stepsFor(limit) + 2;
  for (let end = goal, round: Round | undefined = last; round !== undefined;) {
    const box = new Box(layout, [end]);
    beginMove(
      board,
      round.sources.filter((node) => box.distance(node) <= reach),
      limit,
      round.ends,
    );
    search.finish();
    const ways = new FoundWays(graph, search);
    const start = sourceOf(board, ways, end);
    plan.push(
      pathAlong(
        graph,
        start,
        chooseRoute(layout, ways, visited, { start, goal: end, direct: !layout.squares }) ?? [],
      ),
    );
    end = start;
    do round = rounds.pop();
    while (round?.stops.includes(end) === false);
  }
  return plan.reverse();
}

/** A source of the search from which a cheapest way leads to a node. */
function sourceOf({ layout, search, visited }: Board, ways: FoundWays, end: number): number {
  visited.clear();
  let node = end;
  for (let i = 0; search.costs[node] > 0; node = visited.nodes[i++]) {
    for (let left = ways.stepsInto(node); left !== 0; left &= left - 1)
      visited.add(layout.next(node, first(left)));
    for (const before of ways.linksInto(node)) visited.add(before);
  }
  return node;
}
