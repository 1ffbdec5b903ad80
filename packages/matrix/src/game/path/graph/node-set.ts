import { doubled } from "./grow.js";

const UNUSED = /* @__PURE__ */ new Uint8Array(0);

/** A set of nodes that keeps their order. Emptying it takes as long as filling it did, whatever the size of the map. */
export class NodeSet {
  size = 0;
  nodes = new Int32Array(16);
  /** The marks of each member, and 0 for any other node. It is made on first use, so a set that no query needs takes no memory. */
  private members = UNUSED;

  constructor(private readonly capacity: number) {}

  has(node: number): boolean {
    return this.size > 0 && this.members[node] !== 0;
  }

  /** Tells whether the node is new. */
  add(node: number): boolean {
    return this.mark(node, 1) === 0;
  }

  /** Adds a node with some of eight marks, and gives those that it had before. */
  mark(node: number, marks: number): number {
    if (this.members === UNUSED) this.members = new Uint8Array(this.capacity);
    if (this.size === this.nodes.length) this.nodes = doubled(this.nodes);
    const before = this.members[node];
    this.members[node] = before | marks;
    if (before === 0) this.nodes[this.size++] = node;
    return before;
  }

  clear(): void {
    const { members, nodes } = this;
    for (let i = 0; i < this.size; i++) members[nodes[i]] = 0;
    this.size = 0;
  }

  /** The members, from the one at `start` on. */
  list(start = 0): number[] {
    const list: number[] = [];
    for (let i = start; i < this.size; i++) list.push(this.nodes[i]);
    return list;
  }
}
