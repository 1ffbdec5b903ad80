/** A binary heap of cells on typed arrays, lowest key first. A cell may be in it more than once. */
export class Heap {
  size = 0;
  private readonly keys: Float64Array;
  private readonly cells: Int32Array;

  constructor(capacity: number) {
    this.keys = new Float64Array(capacity + 2);
    this.cells = new Int32Array(capacity + 2);
  }

  push(cell: number, key: number): void {
    const { keys, cells } = this;
    let at = ++this.size;
    for (; at > 1 && key < keys[at >> 1]; at >>= 1) {
      keys[at] = keys[at >> 1];
      cells[at] = cells[at >> 1];
    }
    keys[at] = key;
    cells[at] = cell;
  }

  lowestKey(): number {
    return this.keys[1];
  }

  pop(): number {
    const { keys, cells } = this;
    const top = cells[1];
    const last = this.size--;
    const key = keys[last];
    let at = 1;
    for (let child = 2; child < last; at = child, child *= 2) {
      if (keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      keys[at] = keys[child];
      cells[at] = cells[child];
    }
    keys[at] = key;
    cells[at] = cells[last];
    return top;
  }
}
