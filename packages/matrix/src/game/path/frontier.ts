/**
 * The state of one best-first search: the best known cost of each node, and a heap of those still to expand. Its
 * arrays serve search after search. They are never cleared; marks from earlier searches are just out of date.
 */
export class Frontier {
  readonly costs: Float64Array;
  readonly parents: Int32Array;
  /** `epoch` for a node that is waiting, `epoch + 1` for one that is settled, and less for one not yet reached. */
  private readonly marks: Int32Array;
  private epoch = 0;
  private keys = new Float64Array(256);
  private nodes = new Int32Array(256);
  private length = 0;

  constructor(nodeCount: number) {
    this.costs = new Float64Array(nodeCount);
    this.parents = new Int32Array(nodeCount);
    this.marks = new Int32Array(nodeCount);
  }

  reset(): void {
    if (this.epoch >= 2 ** 29) {
      this.marks.fill(0);
      this.epoch = 0;
    }
    this.epoch += 2;
    this.length = 0;
  }

  /** The best cost found, or `Infinity`. */
  costOf(node: number): number {
    return this.marks[node] < this.epoch ? Infinity : this.costs[node];
  }

  improves(node: number, cost: number): boolean {
    const mark = this.marks[node];
    return mark < this.epoch || (mark === this.epoch && cost < this.costs[node]);
  }

  /** Notes a better way to a node. Its older place in the heap stays, and is passed over when it comes up. */
  push(node: number, parent: number, cost: number, key: number): void {
    this.marks[node] = this.epoch;
    this.costs[node] = cost;
    this.parents[node] = parent;
    if (this.length === this.keys.length) this.grow();
    const { keys, nodes } = this;
    let at = this.length++;
    // The newest of equal keys goes first, so a search crosses open ground without fanning out.
    for (let up = (at - 1) >> 1; at > 0 && key <= keys[up]; at = up, up = (at - 1) >> 1) {
      keys[at] = keys[up];
      nodes[at] = nodes[up];
    }
    keys[at] = key;
    nodes[at] = node;
  }

  /** Settles the waiting node with the lowest key, and gives it; or -1 if none waits. */
  settle(): number {
    while (this.length > 0) {
      const node = this.pop();
      if (this.marks[node] === this.epoch) {
        this.marks[node]++;
        return node;
      }
    }
    return -1;
  }

  private pop(): number {
    const { keys, nodes } = this;
    const top = nodes[0];
    const last = --this.length;
    const key = keys[last];
    let at = 0;
    for (let child = 1; child < last; at = child, child = 2 * at + 1) {
      // Adding the comparison avoids a branch that no processor can predict.
      child += Number(keys[child + 1] < keys[child]);
      if (keys[child] >= key) break;
      keys[at] = keys[child];
      nodes[at] = nodes[child];
    }
    keys[at] = key;
    nodes[at] = nodes[last];
    return top;
  }

  private grow(): void {
    const { keys, nodes } = this;
    (this.keys = new Float64Array(2 * keys.length)).set(keys);
    (this.nodes = new Int32Array(2 * nodes.length)).set(nodes);
  }
}
