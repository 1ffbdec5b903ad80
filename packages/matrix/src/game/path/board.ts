import type { Grid } from "../../internal/storage/grid.js";
import type { PointLike } from "../../types.js";
import { Box } from "./graph/box.js";
import type { Graph } from "./graph/graph.js";
import type { Layout } from "./graph/layout.js";
import { NodeSet } from "./graph/node-set.js";
import { wallOff } from "./graph/temporary.js";
import type { Mover } from "./options.js";
import { Rules } from "./rules/rules.js";
import { Areas } from "./search/areas.js";
import { Heap } from "./search/heap.js";
import { Landmarks } from "./search/landmarks.js";
import { Pursuit } from "./search/pursuit.js";
import { Search } from "./search/search.js";

/** What queries work with: one mover's graph of a map of one size, its search, and what has been learnt about it. */
export class Board {
  readonly rules: Rules;
  readonly graph: Graph;
  readonly layout: Layout;
  readonly search: Search;
  readonly pursuit: Pursuit;
  readonly areas: Areas;
  /** For any query to use while it runs. */
  readonly box: Box;
  readonly nodes: NodeSet;
  readonly heap = new Heap();
  /** How many cells have changed since the landmarks were made. */
  private changed = 0;
  private hasBlocked = false;

  constructor(caller: string, grid: Grid<unknown>, mover: Mover) {
    this.rules = new Rules(caller, grid, mover);
    this.graph = this.rules.graph;
    this.layout = this.graph.layout;
    this.search = new Search(this.graph);
    this.areas = new Areas(this.graph);
    this.pursuit = new Pursuit(this.graph, this.search, this.areas);
    this.box = new Box(this.layout);
    this.nodes = new NodeSet(this.layout.nodes);
  }

  /** Whether there is a way between any two nodes of one area. */
  get trustsAreas(): boolean {
    return this.areas.exact && this.graph.twoWay && !this.hasBlocked;
  }

  sync(next: Grid<unknown>): void {
    const { search } = this;
    const changes = this.rules.sync(next);
    this.changed += changes.cells;
    this.areas.follow(changes);
    if (search.landmarks?.repairs.follow(changes) === false) search.landmarks = undefined;
  }

  precompute(): void {
    const { search, layout } = this;
    // Repairs keep the bounds true, but new walls and higher prices slowly weaken them.
    if (search.landmarks !== undefined && this.changed <= layout.nodes / 32) {
      search.landmarks.repairs.pay(Infinity);
      return;
    }
    this.changed = 0;
    search.landmarks = undefined;
    const area = this.areas.splitAll();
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
    const { rules } = this;
    const undo = wallOff(this.graph, rules.footprint.runsOver(rules.unspared(blocked, ends)));
    this.hasBlocked = true;
    try {
      return work();
    } finally {
      this.hasBlocked = false;
      undo();
    }
  }

  /** {@link without}, for work that looks for goals, followed by {@link tidy}. Its searches give up at `deadline`. */
  pursuing<R>(blocked: readonly PointLike[], ends: readonly number[], work: () => R, deadline = Infinity): R {
    const { search } = this;
    const before = search.effort;
    search.deadline = deadline;
    try {
      return this.without(blocked, ends, work);
    } finally {
      search.deadline = Infinity;
      this.tidy(before, blocked.length > 0);
    }
  }

  /**
   * Learns from the searches that have failed since the effort stood at `before`, or else pays off some repairs. Either takes
   * time in step with those searches, so a quick query stays quick.
   */
  tidy(before: number, wasBlocked: boolean): void {
    const { effort, landmarks } = this.search;
    if (effort === before) return;
    if (this.pursuit.learn(wasBlocked)) return;
    landmarks?.repairs.charge(effort - before);
  }
}
