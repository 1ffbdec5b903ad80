// Lowers entries of the landmarks' columns, and then the entries behind them, as far as the gain reaches.
//
// A shortcut often lowers many columns over the same ground. Much of the time goes on getting to a node at all, so the column
// whose turn it is *carries* the later ones along, as far as it goes itself. It goes in *waves*: lowest entries first, but
// in no order within a wave. Most nodes then never pass through a heap.
import { DOWN, LEFT, RIGHT, STRAIGHT, UP, first } from "../../directions.js";
import type { Graph } from "../graph/graph.js";
import { NONE } from "../graph/links.js";
import { UNEVEN } from "../graph/shapes.js";
import { COLUMNS, type Columns } from "./columns.js";
import { Heap } from "./heap.js";
import { BACKWARDS } from "./spread.js";

/** How many cheap moves deep a wave is. A deeper one needs less sorting, but leaves more in doubt when it is cut short. */
const DEPTH = 32;
/** A wave takes at most this many nodes, each of which may add eight. */
const LONGEST = 2048;
/** The straight directions, and then the diagonal ones. */
const ORDER = [UP, LEFT, RIGHT, DOWN, UP - 1, UP + 1, DOWN - 1, DOWN + 1];

export class Lowering {
  /** For each column, the nodes of its loose entries, unless an earlier column carries them. */
  readonly waiting = Array.from({ length: COLUMNS }, () => new Heap());
  /** For each node, a bit for each entry that is *loose*: it was lowered, and the node's neighbours have not yet followed. */
  private readonly loose: Uint16Array;
  private readonly wave = new Int32Array(9 * LONGEST);
  /** By set of steps: what each adds to a node, in {@link ORDER}. A missing step adds 0, and so lowers nothing. */
  private readonly hops: Int32Array;

  constructor(
    private readonly graph: Graph,
    private readonly columns: Columns,
  ) {
    this.loose = new Uint16Array(graph.layout.nodes);
    this.hops = new Int32Array(8 * 256).map((_, at) => {
      const d = ORDER[at & 7];
      return (at >> 3) & (1 << d) ? graph.offsets[d] : 0;
    });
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
      lowered |= offer(table, next * COLUMNS, first(rest), table[node * COLUMNS + first(rest)] + units);
    this.loose[next] |= lowered;
    this.queue(lowered, next);
  }

  /** Makes the neighbours of a column's waiting nodes follow, for up to `budget` nodes. Gives how many it took. */
  spread(column: number, budget: number): number {
    const heap = this.waiting[column];
    let used = 0;
    while (used < budget && heap.length > 0) {
      const most = Math.min(LONGEST, budget - used) | 0;
      const horizon = (heap.keys[0] + this.columns.units(DEPTH * this.graph.usual.low) + 1) | 0;
      let count = 0;
      while (count < most && heap.length > 0 && heap.keys[0] < horizon) this.wave[count++] = heap.pop();
      used += this.roll(column, count, horizon, most);
    }
    return used;
  }

  /**
   * Takes a wave that starts with `count` nodes as far as `horizon`, or for `most` nodes. A large repair's time is this
   * loop's, which is why it is all in one piece, and makes one pass over the columns for four steps.
   */
  private roll(lead: number, count: number, horizon: number, most: number): number {
    const { graph, columns, loose, wave, hops } = this;
    const { layout, prices, shapes, lengths, links } = graph;
    const { table } = columns;
    const { wraps } = layout;
    const backwards = columns.ways(lead) === BACKWARDS;
    const steps = backwards ? graph.entries : graph.moves;
    const alike = columns.alikeFrom(lead);
    let taken = 0;
    let end = count;
    while (taken < end) {
      const node = wave[taken++];
      const set = loose[node] & alike;
      const row = Math.imul(node, COLUMNS);
      if (taken > most || (set & (1 << lead)) === 0 || table[(row + lead) | 0] >= horizon) {
        // It is left for a later wave, or for another column's turn.
        this.queue(set, node);
        continue;
      }
      loose[node] ^= set;
      const price = prices[node];
      // A node that has become a wall is checked again when it opens.
      if (price === Infinity) continue;
      const straight = steps[node] << 3;
      const last = (steps[node] & ~STRAIGHT) === 0 ? straight : straight + 4;
      for (let at = straight; at <= last; at += 4) {
        let a = (node + hops[at]) | 0;
        let b = (node + hops[at + 1]) | 0;
        let c = (node + hops[at + 2]) | 0;
        let d = (node + hops[at + 3]) | 0;
        if (wraps) {
          a = layout.inside(a);
          b = layout.inside(b);
          c = layout.inside(c);
          d = layout.inside(d);
        }
        const length = at === straight ? 1 : lengths[0];
        let toA = columns.step(price, price, length, backwards);
        let toB = toA;
        let toC = toA;
        let toD = toA;
        if (shapes[node] >= UNEVEN) {
          toA = columns.step(price, prices[a], length, backwards);
          toB = columns.step(price, prices[b], length, backwards);
          toC = columns.step(price, prices[c], length, backwards);
          toD = columns.step(price, prices[d], length, backwards);
        }
        let setA = 0;
        let setB = 0;
        let setC = 0;
        let setD = 0;
        for (let rest = set; rest !== 0; rest &= rest - 1) {
          const column = first(rest);
          const entry = table[(row + column) | 0];
          setA |= offer(table, Math.imul(a, COLUMNS), column, (entry + toA) | 0);
          setB |= offer(table, Math.imul(b, COLUMNS), column, (entry + toB) | 0);
          setC |= offer(table, Math.imul(c, COLUMNS), column, (entry + toC) | 0);
          setD |= offer(table, Math.imul(d, COLUMNS), column, (entry + toD) | 0);
        }
        if (setA !== 0) loose[(wave[end++] = a)] |= setA;
        if (setB !== 0) loose[(wave[end++] = b)] |= setB;
        if (setC !== 0) loose[(wave[end++] = c)] |= setC;
        if (setD !== 0) loose[(wave[end++] = d)] |= setD;
      }
      if (links.count > 0) this.lowerLinked(set, node, backwards);
    }
    return Math.min(taken, most);
  }

  private lowerLinked(set: number, node: number, backwards: boolean): void {
    const { graph, columns } = this;
    if (graph.links.from(node) === NONE && graph.links.into(node) === NONE) return;
    columns.eachMove(node, backwards, (other, units) => this.lower(set, node, other, units));
  }

  /** Queues a node for a set of its loose entries, unless that is empty. The first of those columns carries the rest. */
  private queue(set: number, node: number): void {
    if (set !== 0) this.waiting[first(set)].push(node, this.columns.table[node * COLUMNS + first(set)]);
  }
}

/**
 * Lowers a column of the row that starts at `row` to `entry`. Gives that column as a set, or 0 if it was low enough already.
 * Each `| 0` in this file spares the engine a check for overflow.
 */
function offer(table: Int32Array, row: number, column: number, entry: number): number {
  const at = (row + column) | 0;
  if (entry >= table[at]) return 0;
  table[at] = entry;
  return 1 << column;
}
