import { doubled } from "./grow.js";

/** A binary heap of nodes, lowest key first. */
export class Heap {
  length = 0;
  keys = new Float64Array(64);
  nodes = new Int32Array(64);

  push(node: number, key: number): void {
    if (this.length === this.keys.length) {
      this.keys = doubled(this.keys);
      this.nodes = doubled(this.nodes);
    }
    const { keys, nodes } = this;
    let at = this.length++;
    for (let up = (at - 1) >> 1; at > 0 && key < keys[up]; at = up, up = (at - 1) >> 1) {
      keys[at] = keys[up];
      nodes[at] = nodes[up];
    }
    keys[at] = key;
    nodes[at] = node;
  }

  /** Takes out the node whose key is `keys[0]`. */
  pop(): number {
    const { keys, nodes } = this;
    const top = nodes[0];
    const last = --this.length;
    const key = keys[last];
    let at = 0;
    for (let child = 1; child < last; at = child, child = 2 * at + 1) {
      // Adding the comparison avoids a branch that no processor can predict.
      child += +(keys[child + 1] < keys[child]);
      if (keys[child] >= key) break;
      keys[at] = keys[child];
      nodes[at] = nodes[child];
    }
    keys[at] = key;
    nodes[at] = nodes[last];
    return top;
  }
}
