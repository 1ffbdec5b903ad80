import type { Graph } from "../graph/graph.js";
import { BACKWARDS } from "../graph/ways.js";
import { HEAD_START, REVERSE_TURN, SEARCH_TURN } from "../tuning.js";
import { ScanlineFill } from "./scanline-fill.js";

/**
 * Finds out that a goal is enclosed, by filling backwards from it in turn with the search. A failure then takes time in step
 * with the smaller side, and not with the whole map.
 */
export class ReverseCheck {
  private readonly fill: ScanlineFill;
  private start = 0;
  /** The nodes to fill from, until the first turn. Most searches end before that. */
  private seeds: readonly number[] | undefined = undefined;
  private nextTurn = 0;

  constructor(private readonly graph: Graph) {
    this.fill = new ScanlineFill(graph);
  }

  get effort(): number {
    return this.fill.effort;
  }

  /** The search has spent `effort` so far, and the goal is about `distance` cells away. */
  begin(start: number, goalNodes: readonly number[], effort = 0, distance = 0): void {
    this.start = start;
    this.seeds = goalNodes;
    this.nextTurn = effort + HEAD_START * (distance + 4);
  }

  /** Takes a turn if one is due, and tells whether the goal has turned out to be enclosed. The search is at `reached`. */
  takeTurn(effort: number, reached: number): boolean {
    if (effort < this.nextTurn) return false;
    const before = this.effort;
    const isEnclosed = this.advance(REVERSE_TURN);
    // After a longer turn, the search gets a longer one too.
    const spent = Math.max(REVERSE_TURN, this.effort - before);
    // Once the two have met, there is a way.
    this.nextTurn = this.fill.has(reached) ? Infinity : this.nextTurn + (spent * SEARCH_TURN) / REVERSE_TURN;
    return isEnclosed;
  }

  /** Goes on for `budget` in effort, and tells whether the goal has turned out to be enclosed. */
  advance(budget: number): boolean {
    const { fill } = this;
    if (this.seeds !== undefined) fill.begin(this.seeds, BACKWARDS);
    this.seeds = undefined;
    if (!fill.advance(budget) || this.graph.firstOpenNodes(this.start).some((node) => fill.has(node)))
      return false;
    fill.keep();
    return true;
  }

  /** Whether a node is in a place that was found to be enclosed, during this query. */
  isEnclosed(node: number): boolean {
    return this.fill.isKept(node);
  }

  endQuery(): void {
    this.fill.forget();
  }
}
