import type { Grid } from "../../internal/storage/grid.js";
import type { PointLike } from "../../types.js";
import type { Graph } from "./graph/graph.js";
import type { Layout } from "./graph/layout.js";
import type { Mover } from "./options.js";
import { Rules } from "./rules.js";
import { Areas } from "./search/areas.js";
import { Landmarks } from "./search/landmarks.js";
import { Search } from "./search/search.js";

/** What queries work with: one mover's graph of a map of one size, its search, and what has been learnt about it. */
export class Board {
  readonly rules: Rules;
  readonly graph: Graph;
  readonly layout: Layout;
  readonly search: Search;
  readonly areas: Areas;

  constructor(caller: string, grid: Grid<unknown>, mover: Mover) {
    this.rules = new Rules(caller, grid, mover);
    this.graph = this.rules.graph;
    this.layout = this.graph.layout;
    this.search = new Search(this.graph);
    this.areas = new Areas(this.graph);
  }

  sync(next: Grid<unknown>): void {
    this.rules.sync(next, (stepsChanged, eased) => {
      if (stepsChanged) this.areas.forget();
      if (eased) this.search.landmarks = undefined;
    });
  }

  precompute(): void {
    const area = this.areas.learnAll();
    if (area.length > 0) this.search.landmarks = new Landmarks(this.graph, area);
  }

  /** The dearest cost that counts as within `maxCost`: each step on the way may have been rounded up. */
  limit(maxCost: number): number {
    if (maxCost === Infinity) return maxCost;
    const steps = Math.min(this.layout.nodes, maxCost / this.graph.lowest.value);
    return maxCost * (1 + (steps + 16) * Number.EPSILON);
  }

  /** Runs `work` with walls on `blocked`, except where the mover stands at one of `ends`. It must call no user's code. */
  without<R>(blocked: readonly PointLike[], ends: readonly number[], work: () => R): R {
    if (blocked.length === 0) return work();
    const { graph } = this;
    const closed = this.rules.closedBy(blocked, ends);
    const prices = closed.map((node) => graph.prices[node]);
    try {
      for (const node of closed) graph.prices[node] = Infinity;
      for (const node of closed) graph.refreshAround(node);
      return work();
    } finally {
      closed.forEach((node, i) => (graph.prices[node] = prices[i]));
      for (const node of closed) graph.refreshAround(node);
    }
  }
}
