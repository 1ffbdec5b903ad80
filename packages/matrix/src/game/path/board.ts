import type { Grid } from "../../internal/storage/grid.js";
import type { PointLike } from "../../types.js";
import { EASED, type Graph, REWIRED } from "./graph/graph.js";
import type { Layout } from "./graph/layout.js";
import type { Mover } from "./options.js";
import { Rules } from "./rules/rules.js";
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
    const effect = this.rules.sync(next);
    if (effect & REWIRED) this.areas.forget();
    if (effect & EASED) this.search.landmarks = undefined;
  }

  precompute(): void {
    const { search } = this;
    if (search.landmarks !== undefined) return;
    const area = this.areas.learnAll();
    if (area.length === 0) return;
    search.landmarks = new Landmarks(this.graph, area, (landmark, outwards) => {
      const costs = search.blank();
      costs[landmark] = 0;
      if (outwards) search.begin(landmark, [], Infinity);
      else search.flood([landmark]);
      while (outwards && search.next() >= 0);
      return costs;
    });
  }

  /** Runs `work` with walls on `blocked`, except where the mover stands at one of `ends`. It must call no user's code. */
  without<R>(blocked: readonly PointLike[], ends: readonly number[], work: () => R): R {
    if (blocked.length === 0) return work();
    const { graph } = this;
    const closed = this.rules.closedBy(blocked, ends);
    const prices = closed.map((node) => graph.block(node));
    try {
      return work();
    } finally {
      for (let i = closed.length - 1; i >= 0; i--) graph.unblock(closed[i], prices[i]);
    }
  }
}
