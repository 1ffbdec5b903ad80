// Keeps the distance table consistent while the map changes. New walls and higher prices cannot break that. A move that
// opens or gets cheaper can, and the cure is to lower the entries behind it, as far as the gain reaches. Each `sync` does a
// limited amount of that, and notes what cannot be trusted meanwhile.
import { first } from "../../directions.js";
import type { Changes } from "../graph/changes.js";
import type { Graph } from "../graph/graph.js";
import { BACKWARDS, FORWARDS } from "../graph/ways.js";
import { COLUMNS, MAX_REPAIRS, QUICK_REPAIRS, REPAIRS_PER_CHECK, REPAIR_SHARE } from "../tuning.js";
import { type DistanceTable, FAR } from "./distance-table.js";
import { Propagation } from "./propagation.js";
import { StaleRanges } from "./stale-ranges.js";

export class Repair {
  /** What cannot be trusted until the repairs are done. */
  readonly stale = new StaleRanges();
  /** How many cells have changed since the table was filled. */
  changed = 0;
  /** Nodes whose moves have become easier, and have not been compared with the table yet. */
  private readonly unchecked: number[] = [];
  private readonly propagation: Propagation;
  private readonly budget: number;

  /** The table must have been filled. */
  constructor(
    graph: Graph,
    private readonly table: DistanceTable,
  ) {
    const { nodes } = graph.layout;
    this.propagation = new Propagation(graph, table);
    this.budget = Math.min(MAX_REPAIRS, Math.ceil(nodes * REPAIR_SHARE));
    // A move that counts as rounded down may be too cheap for the entries as they were filled in.
    const { roundsUp } = table;
    if (roundsUp === Infinity) return;
    for (let node = 0; node < nodes; node++)
      if (graph.rates[node] < roundsUp || graph.links.has(node, BACKWARDS)) this.unchecked.push(node);
    this.advance(Infinity);
  }

  /** Takes note of nodes that have a move that is new or cheaper, and tells whether it can keep up with them. */
  follow({ cells, eased, limit, tooMany }: Changes): boolean {
    if (tooMany || this.unchecked.length + eased.length > limit) return false;
    this.changed += cells;
    for (const node of eased) this.unchecked.push(node);
    this.advance(this.budget + 2 * eased.length);
    return true;
  }

  /** Goes on with the repairs, for about `budget` nodes. */
  advance(budget: number): void {
    const { unchecked, propagation } = this;
    if (unchecked.length === 0 && !this.stale.any) return;
    let left = budget;
    for (let node; left > 0 && (node = unchecked.pop()) !== undefined; left -= REPAIRS_PER_CHECK)
      this.check(node);
    // Last to first, so that a small repair ends before an earlier column's large one can carry it off.
    for (let column = COLUMNS - 1; column >= 0 && left > 0; column--)
      left -= propagation.spread(column, QUICK_REPAIRS);
    // When repairs cannot keep up, the first few columns then stay in use.
    for (let column = 0; column < COLUMNS && left > 0; column++) left -= propagation.spread(column, left);
    this.findStale();
  }

  /** Looks at the nodes that wait. If there are too many, the columns from there on are wholly stale. */
  private findStale(): void {
    const { stale, propagation } = this;
    stale.clear();
    let column = 0;
    for (let left = this.budget / 4; column < COLUMNS && this.unchecked.length === 0; column++) {
      const { nodes, length } = propagation.waiting[column];
      if ((left -= length) < 0) break;
      for (let i = 0; i < length; i++) this.noteStale(propagation.pendingAt(nodes[i], column), nodes[i]);
    }
    for (; column < COLUMNS; column++) stale.add(column, 0, FAR);
  }

  /** In a set of columns, notes by how much the neighbours of a node are too high. */
  private noteStale(set: number, node: number): void {
    if (set === 0) return;
    const { table, stale } = this;
    const { entries } = table;
    table.eachMove(node, table.ways(first(set)) === BACKWARDS, (next, units) => {
      for (let left = set; left !== 0; left &= left - 1) {
        const column = first(left);
        const entry = entries[node * COLUMNS + column] + units;
        if (entry < entries[next * COLUMNS + column])
          stale.add(column, entry, entries[next * COLUMNS + column]);
      }
    });
  }

  /** Looks at every move out of a node and into it, and starts the repairs that they call for. */
  private check(node: number): void {
    this.table.eachMove(node, false, (to, units) => this.checkMove(node, to, units));
    if (!this.table.symmetric)
      this.table.eachMove(node, true, (from, units) => this.checkMove(from, node, units));
  }

  /** Each column gets a place in its own queue, so that a small repair can end without waiting to be carried. */
  private checkMove(from: number, to: number, units: number): void {
    const { table, propagation } = this;
    for (let column = 0; column < COLUMNS; column++) {
      if (table.ways(column) & FORWARDS) propagation.lower(1 << column, from, to, units);
      if (table.ways(column) & BACKWARDS) propagation.lower(1 << column, to, from, units);
    }
  }
}
