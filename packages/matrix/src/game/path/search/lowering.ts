// Lowers entries of the landmarks' columns, and then the entries behind them, as far as the gain reaches.
//
// A shortcut often lowers many columns over the same ground. Much of the time goes on getting to a node at all, so the column
// whose turn it is *carries* the later ones along, as far as it goes itself.
import { DOWN, LEFT, RIGHT, STRAIGHT, UP, first } from "../../directions.js";
import type { Graph } from "../graph/graph.js";
import { NONE } from "../graph/links.js";
import { Backlog } from "./backlog.js";
import { COLUMNS, type Columns, symmetricCost } from "./columns.js";
import { BACKWARDS } from "./spread.js";

/** How many cheap moves deep a wave is. A deeper one needs less sorting, but leaves more in doubt when it is cut short. */
const WAVE = 16;

export class Lowering {
  /** For each column, the nodes of its loose entries, unless an earlier column carries them. */
  readonly waiting = new Backlog();
  /** For each node, a bit for each entry that is *loose*: it was lowered, and the node's neighbours have not yet followed. */
  private readonly loose: Uint16Array;

  constructor(
    private readonly graph: Graph,
    private readonly columns: Columns,
  ) {
    this.loose = new Uint16Array(graph.layout.nodes);
  }

  /** The loose entries of a node that a column's queue stands for, as a set of columns. */
  looseAt(node: number, column: number): number {
    const set = this.loose[node] & this.columns.alikeFrom(column);
    return set & (1 << column) ? set : 0;
  }

  /** In a set of columns, brings the entries of `next` to within `units` of those of `node`. */
  lower(set: number, node: number, next: number, units: number): void {
    const { table } = this.columns;
    let lowered = 0;
    for (let rest = set; rest !== 0; rest &= rest - 1)
      lowered |= offer(table, next, first(rest), table[place(node, first(rest))], units);
    if (lowered !== 0) this.loosen(lowered, next);
  }

  /** Makes the neighbours of a column's waiting nodes follow, for up to `budget` nodes. Gives how many it took. */
  spread(column: number, budget: number): number {
    const { graph, columns, loose, waiting } = this;
    if (waiting.heaps[column].length === 0) return 0;
    const { layout, prices, lengths, links } = graph;
    const { wraps } = layout;
    const { symmetric } = columns;
    const backwards = columns.ways(column) === BACKWARDS;
    const steps = backwards ? graph.entries : graph.moves;
    waiting.beginTurn(column, columns.units(WAVE * graph.usual.low));
    let used = 0;
    for (let node; used < budget && (node = waiting.take()) >= 0; used++) {
      const set = this.looseAt(node, column);
      if (set === 0) continue;
      loose[node] ^= set;
      // A node that has become a wall is checked again when it opens.
      if (!graph.isOpen(node)) continue;
      if (!wraps) this.lowerStraight(set, node, steps[node], symmetric ? 0.5 : backwards ? 0 : 1);
      for (let rest = wraps ? steps[node] : steps[node] & ~STRAIGHT; rest !== 0; rest &= rest - 1) {
        const d = first(rest);
        const next = layout.next(node, d);
        const cost = symmetric
          ? symmetricCost(graph, node, next, d)
          : prices[backwards ? node : next] * lengths[d];
        this.lower(set, node, next, columns.units(cost));
      }
      if (links.count > 0) this.lowerLinked(set, node, backwards);
    }
    waiting.endTurn();
    return used;
  }

  /**
   * {@link lower}, for the four straight steps of a map that does not wrap. One pass over the columns is far quicker than
   * four. A step costs `share` of the neighbour's price, and the rest of the node's.
   */
  private lowerStraight(set: number, node: number, steps: number, share: number): void {
    const { columns } = this;
    const { table } = columns;
    const { prices, layout } = this.graph;
    // A missing step leads to the node itself, which lowers nothing.
    const up = node - layout.stride * ((steps >> UP) & 1);
    const left = node - ((steps >> LEFT) & 1);
    const right = node + ((steps >> RIGHT) & 1);
    const down = node + layout.stride * ((steps >> DOWN) & 1);
    const own = (1 - share) * prices[node];
    const unitsUp = columns.units(own + share * prices[up]);
    const unitsLeft = columns.units(own + share * prices[left]);
    const unitsRight = columns.units(own + share * prices[right]);
    const unitsDown = columns.units(own + share * prices[down]);
    let setUp = 0;
    let setLeft = 0;
    let setRight = 0;
    let setDown = 0;
    for (let rest = set; rest !== 0; rest &= rest - 1) {
      const column = first(rest);
      const entry = table[place(node, column)];
      setUp |= offer(table, up, column, entry, unitsUp);
      setLeft |= offer(table, left, column, entry, unitsLeft);
      setRight |= offer(table, right, column, entry, unitsRight);
      setDown |= offer(table, down, column, entry, unitsDown);
    }
    if (setUp !== 0) this.loosen(setUp, up);
    if (setLeft !== 0) this.loosen(setLeft, left);
    if (setRight !== 0) this.loosen(setRight, right);
    if (setDown !== 0) this.loosen(setDown, down);
  }

  private lowerLinked(set: number, node: number, backwards: boolean): void {
    const { graph, columns } = this;
    if (graph.links.from(node) === NONE && graph.links.into(node) === NONE) return;
    columns.eachMove(node, backwards, (other, units) => this.lower(set, node, other, units));
  }

  /** Queues a node whose entries in a set of columns were lowered. The first of those columns carries the rest. */
  private loosen(set: number, node: number): void {
    const column = first(set);
    this.waiting.add(column, node, this.columns.table[place(node, column)]);
    this.loose[node] |= set;
  }
}

/** Where an entry is in the table. Each `| 0` in this file spares the engine a check for overflow. */
function place(node: number, column: number): number {
  return (Math.imul(node, COLUMNS) + column) | 0;
}

/** Brings an entry to within `units` of `from`. Gives its column as a set, or 0 if it was low enough already. */
function offer(table: Int32Array, node: number, column: number, from: number, units: number): number {
  const at = place(node, column);
  const entry = (from + units) | 0;
  if (entry >= table[at]) return 0;
  table[at] = entry;
  return 1 << column;
}
