import { type Branch, type Leaf, type Node, isLeaf } from "./node.js";

function heightOf(node: Node<unknown, unknown>): number {
  return isLeaf(node) ? 0 : 1 + heightOf(node.children[0]);
}

function childrenOf<K, V>(branches: Iterable<Node<K, V>>): Node<K, V>[] {
  const nodes: Node<K, V>[] = [];
  for (const { children } of branches as Iterable<Branch<K, V>>)
    for (const child of children) nodes.push(child);
  return nodes;
}

/** Each row without the nodes that the other has. Those come in the same order in both, so most meet head on. */
function withoutShared<T>(xs: readonly T[], ys: readonly T[]): [T[], T[]] {
  const [onlyX, onlyY] = [new Set<T>(), new Set<T>()];
  for (let i = 0, j = 0; i < xs.length || j < ys.length;) {
    if (xs[i] === ys[j]) {
      i++;
      j++;
    } else if (onlyY.delete(xs[i])) i++;
    else if (onlyX.delete(ys[j])) j++;
    else {
      if (i < xs.length) onlyX.add(xs[i++]);
      if (j < ys.length) onlyY.add(ys[j++]);
    }
  }
  return [[...onlyX], [...onlyY]];
}

/**
 * The leaves of each tree that the other does not share, in order. It compares no keys, and between versions of one
 * tree its cost follows the edits.
 */
export function ownLeaves<K, V, W>(a: Node<K, V>, b: Node<K, W>): [Leaf<K, V>[], Leaf<K, W>[]] {
  let [xs, ys]: Node<K, V | W>[][] = [[a], [b]];
  const [heightA, heightB] = [heightOf(a), heightOf(b)];
  for (let height = Math.max(heightA, heightB); height >= 0; height--) {
    if (height < heightA) xs = childrenOf(xs);
    if (height < heightB) ys = childrenOf(ys);
    if (height <= heightA && height <= heightB) [xs, ys] = withoutShared(xs, ys);
  }
  return [xs as Leaf<K, V>[], ys as Leaf<K, W>[]];
}
