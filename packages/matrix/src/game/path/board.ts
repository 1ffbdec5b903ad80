import type { Grid } from "../../internal/storage/grid.js";
import { AStar } from "./astar/astar.js";
import { Components } from "./components/components.js";
import { ReverseCheck } from "./components/reverse-check.js";
import { ScanlineFill } from "./components/scanline-fill.js";
import { Box } from "./graph/box.js";
import type { Graph } from "./graph/graph.js";
import { Heap } from "./graph/heap.js";
import type { Layout } from "./graph/layout.js";
import { NodeSet } from "./graph/node-set.js";
import { wallOff } from "./graph/temporary-walls.js";
import type { Landmarks } from "./landmarks/landmarks.js";
import type { Mover } from "./options.js";
import { Rules } from "./rules/rules.js";

/** What queries work with: one mover's graph of a map of one size, what has been learnt about it, and room to search. */
export class Board {
  readonly rules: Rules;
  readonly graph: Graph;
  readonly layout: Layout;

  // These outlive a query. They can make a later one quicker, and never change its answer.
  readonly components: Components;
  landmarks: Landmarks | undefined = undefined;

  // A query starts these afresh. They are kept only so that it need not allocate them.
  readonly search: AStar;
  readonly reverseCheck: ReverseCheck;
  readonly fill: ScanlineFill;
  readonly box: Box;
  readonly nodes: NodeSet;
  readonly heap = new Heap();

  constructor(caller: string, grid: Grid<unknown>, mover: Mover) {
    this.rules = new Rules(caller, grid, mover);
    const graph = (this.graph = this.rules.graph);
    this.layout = graph.layout;
    this.search = new AStar(graph);
    this.reverseCheck = new ReverseCheck(graph);
    this.fill = new ScanlineFill(graph);
    this.components = new Components(graph, this.fill);
    this.box = new Box(this.layout);
    this.nodes = new NodeSet(this.layout.nodes);
  }

  /**
   * Runs a query with walls on the `blocked` cells, except where the mover stands at one of `ends`. Then it learns from any
   * searches that failed. `query` must call no user's code.
   */
  run<R>(blocked: readonly number[], ends: readonly number[], query: () => R): R {
    const { rules } = this;
    const walls = blocked.length === 0 ? blocked : rules.unspared(blocked, ends);
    const undo =
      walls.length === 0
        ? undefined
        : wallOff(this.graph, (visit) => rules.footprint.eachPositionOver(walls, visit));
    try {
      return query();
    } finally {
      undo?.();
      this.reverseCheck.endQuery();
      this.components.learn(undo !== undefined);
    }
  }
}
