// A* and Dijkstra's search as a good programmer would write them for one game: typed arrays, a binary heap, and stamps
// in place of clearing. They share no code with our pathfinder, so they also check its answers.
import type { Cell, Matrix, Point } from "@scope/matrix";
import type { Path } from "@scope/matrix/game";
import type { Change, Mover, Prepare, Query, Solver } from "../world/mover.js";
import { Heap } from "./heap.js";
import { PlainGrid } from "./plain-grid.js";

/** With more goals than this, the estimate costs more than it saves. */
const FEW_GOALS = 8;
/** Breaks ties in favour of the cell nearer the goal, which is what makes A* fast on open ground. */
const NUDGE = 1 + 1e-10;
/** For each diagonal, the two straight steps that must be open, as bits. */
const BESIDE = Uint8Array.of(0b0011, 0b0110, 0b1100, 0b1001);

class Plain implements Solver {
  private readonly grid: PlainGrid;
  private readonly cliffs: boolean;
  private readonly guided: boolean;
  private readonly heap: Heap;
  private readonly costs: Float64Array;
  private readonly parents: Int32Array;
  /** `stamp` for a cell that this search has queued, and `stamp + 1` for one that it has finished. */
  private readonly marks: Int32Array;
  private readonly goalMarks: Int32Array;
  /** The finished cells, cheapest first. */
  private readonly finished: Int32Array;
  private count = 0;
  private stamp = 0;
  /** The x and y of each goal that the estimate looks at. */
  private aims: number[] = [];
  private within = 0;

  constructor(map: Matrix<number>, mover: Mover, guided: boolean) {
    this.grid = new PlainGrid(map, mover);
    this.cliffs = mover.cliffs ?? false;
    // A link can be a shortcut, which would make the estimate too high.
    this.guided = guided && mover.links === undefined;
    const { length } = this.grid.prices;
    this.heap = new Heap(mover.ways * length);
    this.costs = new Float64Array(length);
    this.parents = new Int32Array(length);
    this.marks = new Int32Array(length);
    this.goalMarks = new Int32Array(length);
    this.finished = new Int32Array(length);
  }

  update({ cells }: Change): void {
    for (const [x, y, value] of cells) this.grid.set(x, y, value);
  }

  findPath(from: Point, to: Point, query?: Query): Path | undefined {
    return this.findNearest(from, [to], query);
  }

  findNearest(from: Point, goals: readonly Point[], query: Query = {}): Path | undefined {
    const { grid } = this;
    const { within = 0, maxCost = Infinity, blocked = [] } = query;
    const spared = within === 0 ? [from, ...goals] : [from];
    const walled = blocked
      .filter(([x, y]) => !spared.some((end) => this.covers(end, x, y)))
      .map(([x, y]): Cell<number> => [x, y, grid.values[grid.cell(x, y)]]);
    for (const [x, y] of walled) grid.set(x, y, 0);
    this.begin([from]);
    const mayArrive = this.aim(goals, within);
    // It does not count turns. But a search that does must look at every cheapest path, so this drops the estimate.
    if (query.fewestTurns) this.aims = [];
    let end = mayArrive || query.nearest ? this.search(maxCost, false) : -1;
    if (end < 0 && query.nearest) end = this.closestTo(goals[0]);
    for (const [x, y, value] of walled) grid.set(x, y, value);
    return end < 0 ? undefined : this.pathTo(end);
  }

  reachable(from: Point, { maxCost = Infinity }: Query): { cells: Cell<number>[]; parents: Int32Array } {
    this.begin([from]);
    this.search(maxCost, false);
    const cells: Cell<number>[] = [];
    // As ours does, it gives the cells in row-major order, and keeps the way to each.
    const inOrder = this.finished.slice(0, this.count).sort();
    for (const cell of inOrder) cells.push([this.grid.x(cell), this.grid.y(cell), this.costs[cell]]);
    return { cells, parents: inOrder.map((cell) => this.parents[cell]) };
  }

  distanceField(goals: readonly Point[], { maxCost = Infinity }: Query = {}): Float64Array {
    this.begin(goals);
    this.search(maxCost, true);
    const field = new Float64Array(this.costs.length).fill(Infinity);
    for (let i = 0; i < this.count; i++) field[this.finished[i]] = this.costs[this.finished[i]];
    return field;
  }

  private covers([left, top]: Point, x: number, y: number): boolean {
    return x >= left && y >= top && x < left + this.grid.size && y < top + this.grid.size;
  }

  private begin(starts: readonly Point[]): void {
    this.stamp += 2;
    this.count = this.heap.size = 0;
    this.aims = [];
    for (const [x, y] of starts) this.offer(this.grid.cell(x, y), 0, -1);
  }

  /** Marks the cells where the search may stop, and says whether there are any. */
  private aim(goals: readonly Point[], within: number): boolean {
    const { grid } = this;
    const reach = within === 0 ? 0 : within + grid.size - 1;
    let any = false;
    for (const [goalX, goalY] of goals) {
      for (let dy = -reach; dy <= within; dy++) {
        for (let dx = -reach; dx <= within; dx++) {
          const x = grid.wrapped ? (goalX + dx + grid.width) % grid.width : goalX + dx;
          const y = grid.wrapped ? (goalY + dy + grid.height) % grid.height : goalY + dy;
          if (!grid.isOpen(x, y) || grid.distance(x, y, goalX, goalY, within) > 0) continue;
          this.goalMarks[grid.cell(x, y)] = this.stamp;
          any = true;
        }
      }
      if (this.guided && goals.length <= FEW_GOALS) this.aims.push(goalX, goalY);
    }
    this.within = within;
    if (!any) this.aims = [];
    return any;
  }

  private estimate(cell: number): number {
    const { aims, grid } = this;
    if (aims.length === 0) return 0;
    const x = grid.x(cell);
    const y = grid.y(cell);
    let least = grid.distance(x, y, aims[0], aims[1], this.within);
    for (let i = 2; i < aims.length; i += 2)
      least = Math.min(least, grid.distance(x, y, aims[i], aims[i + 1], this.within));
    return least * grid.lowest * NUDGE;
  }

  private offer(cell: number, cost: number, parent: number): void {
    const mark = this.marks[cell];
    if (mark > this.stamp || (mark === this.stamp && cost >= this.costs[cell])) return;
    this.marks[cell] = this.stamp;
    this.costs[cell] = cost;
    this.parents[cell] = parent;
    this.heap.push(cell, cost + this.estimate(cell));
  }

  /** The first goal that it reaches, or -1. A field searches `backwards`, from the goals. */
  private search(maxCost: number, backwards: boolean): number {
    const { grid, heap, marks, costs, stamp, cliffs } = this;
    const { prices, ways, offsets, wrapped, hasLink } = grid;
    while (heap.size > 0) {
      const at = heap.pop();
      if (marks[at] !== stamp) continue;
      marks[at] = stamp + 1;
      this.finished[this.count++] = at;
      if (this.goalMarks[at] === stamp) return at;
      const sofar = costs[at];
      const first = ways === 6 ? 6 * (grid.y(at) & 1) : 0;
      let open = 0;
      for (let way = 0; way < ways; way++) {
        const diagonal = ways === 8 && way >= 4;
        if (diagonal && (open & BESIDE[way - 4]) !== BESIDE[way - 4]) continue;
        let next = at + offsets[first + way];
        if (wrapped !== undefined) next = wrapped[next];
        if (prices[next] === Infinity) continue;
        open |= 1 << way;
        const cost = sofar + prices[backwards ? at : next] * (diagonal ? Math.SQRT2 : 1);
        if ((marks[next] >= stamp && cost >= costs[next]) || cost > maxCost) continue;
        if (cliffs && this.climbs(backwards ? next : at, backwards ? at : next, diagonal)) continue;
        this.offer(next, cost, at);
      }
      if (hasLink[at] === 0) continue;
      for (const { cell, cost } of (backwards ? grid.linksIn : grid.linksOut).get(at) ?? [])
        if (prices[cell] < Infinity && sofar + cost <= maxCost) this.offer(cell, sofar + cost, at);
    }
    return -1;
  }

  /** Whether a step goes up to high ground, or a way round its corner does. */
  private climbs(from: number, to: number, diagonal: boolean): boolean {
    const { grid } = this;
    const { values } = grid;
    if (!diagonal) return values[from] > 0 && values[to] < 0;
    const dx = grid.x(to) - grid.x(from);
    const one = values[from + dx];
    const other = values[to - dx];
    return values[from] > 0
      ? values[to] < 0 || one < 0 || other < 0
      : values[to] < 0 && (one > 0 || other > 0);
  }

  /** Of the finished cells, the one nearest a point in a straight line; and of equals, the cheapest. */
  private closestTo([x, y]: Point): number {
    const { grid, costs } = this;
    let best = -1;
    let least = Infinity;
    for (let i = 0; i < this.count; i++) {
      const cell = this.finished[i];
      const gap = grid.gap(grid.x(cell), grid.y(cell), x, y);
      if (gap > least || (gap === least && costs[cell] >= costs[best])) continue;
      best = cell;
      least = gap;
    }
    return best;
  }

  private pathTo(end: number): Path {
    const path: Point[] = [];
    for (let cell = end; cell >= 0; cell = this.parents[cell])
      path.push([this.grid.x(cell), this.grid.y(cell)]);
    return { path: path.reverse(), cost: this.costs[end] };
  }
}

/** A* where it has a few goals and no links, and Dijkstra's search for the rest. */
export const plainAStar: Prepare = (map, mover) => new Plain(map, mover, true);
/** It never estimates, but stops at the goal. */
export const plainDijkstra: Prepare = (map, mover) => new Plain(map, mover, false);
