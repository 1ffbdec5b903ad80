import { type Branch, type Leaf, MAX_WIDTH, type Node, heightOf } from "./node.js";

/** Nodes of one height, in order. */
type Row = readonly Node<unknown, unknown>[];

/** The children of the branches from `from` up to `to`. */
function below(row: Row, from = 0, to = row.length): Row {
  const branches = row as readonly Branch<unknown, unknown>[];
  if (to - from === 1) return branches[from].children;
  const nodes: Node<unknown, unknown>[] = [];
  for (let i = from; i < to; i++) for (const child of branches[i].children) nodes.push(child);
  return nodes;
}

/** Searching a row up to this long takes less time than indexing it. */
const SHORT_ROW = 4 * MAX_WIDTH;

/** Shared nodes come in the same order in both rows, so each gap between them can be searched by itself. */
function gather(xs: Row, ys: Row, height: number, ownX: unknown[], ownY: unknown[]): void {
  const places = ys.length > SHORT_ROW ? new Map(ys.map((y, j) => [y, j])) : undefined;
  for (let i = 0, j = 0; i < xs.length || j < ys.length; i++, j++) {
    if (i < xs.length && j < ys.length && xs[i] === ys[j]) continue;
    const [fromX, fromY] = [i, j];
    while (i < xs.length && (j = places ? (places.get(xs[i]) ?? -1) : ys.indexOf(xs[i], fromY)) < 0) i++;
    if (i === xs.length) j = ys.length;
    if (height > 0) gather(below(xs, fromX, i), below(ys, fromY, j), height - 1, ownX, ownY);
    else {
      for (let at = fromX; at < i; at++) ownX.push(xs[at]);
      for (let at = fromY; at < j; at++) ownY.push(ys[at]);
    }
  }
}

/**
 * The leaves of each tree that the other does not share, in order. It compares no keys, and between versions of one
 * tree its cost follows the edits.
 */
export function ownLeaves<K, V, W>(a: Node<K, V>, b: Node<K, W>): [Leaf<K, V>[], Leaf<K, W>[]] {
  const height = Math.min(heightOf(a), heightOf(b));
  const rowOf = (root: Node<K, V | W>): Row => {
    let row: Row = [root];
    for (let above = heightOf(root) - height; above > 0; above--) row = below(row);
    return row;
  };
  const own: [Leaf<K, V>[], Leaf<K, W>[]] = [[], []];
  gather(rowOf(a), rowOf(b), height, ...own);
  return own;
}
