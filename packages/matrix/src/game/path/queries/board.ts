import type { Grid } from "../../../internal/storage/grid.js";
import type { Components } from "../components/components.js";
import { ReverseCheck } from "../components/reverse-check.js";
import { ScanlineFill } from "../components/scanline-fill.js";
import type { Graph } from "../graph/graph.js";
import type { Layout } from "../graph/layout.js";
import { NodeSet } from "../graph/node-set.js";
import { wallOff } from "../graph/temporary-walls.js";
import type { Landmarks } from "../landmarks/landmarks.js";
import type { Mover } from "../options.js";
import { Rules } from "../rules/rules.js";
import { Jumper } from "../search/jumper.js";
import { Search } from "../search/search.js";

/** What queries work with: one mover's graph of a map of one size, what has been learnt about it, and room to search. */
export class Board {
  readonly rules: Rules;
  readonly graph: Graph;
  readonly layout: Layout;

  // These outlive a query. They can make a later one quicker, and never change its answer. The plain `findPath` has neither.
  components: Components | undefined = undefined;
  landmarks: Landmarks | undefined = undefined;

  // A query starts these afresh. They are kept only so that it need not allocate them.
  readonly search: Search;
  readonly jumper: Jumper;
  readonly reverseCheck: ReverseCheck;
  /** It is for `closest.ts` during a query, and for `components` after it. */
  readonly fill: ScanlineFill;
  /** For a walk that must not come to a node twice. Each walk empties it first, and none runs inside another. */
  readonly visited: NodeSet;

  constructor(caller: string, grid: Grid<unknown>, mover: Mover) {
    this.rules = new Rules(caller, grid, mover);
    const graph = (this.graph = this.rules.graph);
    this.layout = graph.layout;
    this.search = new Search(graph);
    this.jumper = new Jumper(graph, this.search.known);
    this.reverseCheck = new ReverseCheck(graph);
    this.fill = new ScanlineFill(graph);
    this.visited = new NodeSet(this.layout.nodes);
  }

  /** Whether a node is open, and is not known to be cut off from the start. */
  mayReach(start: number, node: number): boolean {
    return this.graph.isOpen(node) && this.components?.mayReach(start, node) !== false;
  }

  /**
   * Runs a query with walls on the `blocked` cells, except where the mover stands at one of `ends`. Then it learns from any
   * searches that failed. `query` must call no user's code.
   */
  run<R>(blocked: readonly number[], ends: readonly number[], query: () => R): R {
    const { rules } = this;
    const walls = rules.notUnder(blocked, ends);
    const undo =
      walls.length === 0
        ? undefined
        : wallOff(this.graph, (visit) => rules.footprint.eachPositionOver(walls, visit));
    try {
      return query();
    } finally {
      undo?.();
      // So that a short query never pays for clearing up after a long one.
      this.search.known.clear();
      this.reverseCheck.endQuery();
      this.components?.learn(undo !== undefined);
    }
  }
}
