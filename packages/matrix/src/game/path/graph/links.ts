import { doubled } from "./grow.js";

/** In place of a link's number: there is none, or no more. */
export const NONE = 0;

/**
 * The extra moves between nodes, such as stairs. Each has a number, and is in two chains: the links from its start, and
 * those into its end. They are kept in typed arrays, as a map may have some on every cell.
 */
export class Links {
  count = 0;
  /** No link has a number above this. One below it that is out of use costs `Infinity`. */
  last = NONE;
  readonly firstFrom: Int32Array;
  readonly firstInto: Int32Array;
  starts: Int32Array = new Int32Array(2);
  ends: Int32Array = new Int32Array(2);
  costs = new Float64Array(2);
  nextFrom: Int32Array = new Int32Array(2);
  nextInto: Int32Array = new Int32Array(2);
  private previousInto: Int32Array = new Int32Array(2);
  private readonly spare: number[] = [];

  /** A mover that never has links needs no room for any node. */
  constructor(nodes: number) {
    this.firstFrom = new Int32Array(nodes);
    this.firstInto = new Int32Array(nodes);
  }

  /** Whether the mover can have links at all. */
  get possible(): boolean {
    return this.firstFrom.length > 0;
  }

  /** The first link from a node. */
  from(node: number): number {
    return this.count === 0 ? NONE : this.firstFrom[node];
  }

  into(node: number): number {
    return this.count === 0 ? NONE : this.firstInto[node];
  }

  /** Replaces the links from a node. `moves` has the end of each, and then its cost. */
  set(start: number, moves: readonly number[]): void {
    while (this.from(start) !== NONE) this.removeFirst(start);
    for (let i = moves.length - 2; i >= 0; i -= 2) this.addFirst(start, moves[i], moves[i + 1]);
  }

  private addFirst(start: number, end: number, cost: number): void {
    const link = this.spare.pop() ?? ++this.last;
    if (link === this.costs.length) this.grow();
    this.count++;
    this.starts[link] = start;
    this.ends[link] = end;
    this.costs[link] = cost;
    this.nextFrom[link] = this.firstFrom[start];
    this.nextInto[link] = this.firstInto[end];
    this.previousInto[link] = NONE;
    this.previousInto[this.firstInto[end]] = link;
    this.firstFrom[start] = this.firstInto[end] = link;
  }

  private removeFirst(start: number): void {
    const link = this.firstFrom[start];
    const [previous, next] = [this.previousInto[link], this.nextInto[link]];
    this.firstFrom[start] = this.nextFrom[link];
    if (previous === NONE) this.firstInto[this.ends[link]] = next;
    else this.nextInto[previous] = next;
    this.previousInto[next] = previous;
    this.costs[link] = Infinity;
    this.spare.push(link);
    this.count--;
  }

  private grow(): void {
    this.costs = doubled(this.costs);
    this.starts = doubled(this.starts);
    this.ends = doubled(this.ends);
    this.nextFrom = doubled(this.nextFrom);
    this.nextInto = doubled(this.nextInto);
    this.previousInto = doubled(this.previousInto);
  }
}
