import { MIN_WIDTH, type Node, type Side, branch, isLeaf, sizeOf, widthOf } from "./node.js";
import { lowered, replaced, withSibling } from "./write.js";

/** `count` entries from one side, at least one. The nodes along the cut may be left with as little as one child. */
function cut<K, V>(node: Node<K, V>, side: Side, count: number): Node<K, V> {
  if (count === sizeOf(node)) return node;
  const atStart = side === "start";
  if (isLeaf(node)) return atStart ? node.slice(0, 2 * count) : node.slice(-2 * count);
  let edge = atStart ? 0 : node.children.length - 1;
  let wanted = count;
  for (; wanted > sizeOf(node.children[edge]); edge += atStart ? 1 : -1)
    wanted -= sizeOf(node.children[edge]);
  const children = atStart ? node.children.slice(0, edge + 1) : node.children.slice(edge);
  children[atStart ? edge : 0] = cut(node.children[edge], side, wanted);
  return branch(atStart ? node.keys.slice(0, edge) : node.keys.slice(edge), children, count);
}

/** Widens the nodes along a cut, from the top down. Each gets a child to spare, since the next join may take one. */
function mend<K, V>(node: Node<K, V>, side: Side): Node<K, V> {
  if (isLeaf(node)) return node;
  const cutEdge = (row: readonly unknown[]): number => (side === "start" ? row.length - 1 : 0);
  const edge = cutEdge(node.children);
  const widened = widthOf(node.children[edge]) > MIN_WIDTH ? node : withSibling(node, edge);
  const index = cutEdge(widened.children);
  const child = mend(widened.children[index], side);
  if (child === widened.children[index]) return widened;
  return branch(widened.keys, replaced(widened.children, index, child), widened.size);
}

function keep<K, V>(root: Node<K, V>, side: Side, count: number): Node<K, V> {
  return count === sizeOf(root) ? root : lowered(mend(lowered(cut(root, side, count)), side));
}

/** The entries at the positions from `from` up to `to`, which are within the tree. O(log n). */
export function slice<K, V>(root: Node<K, V>, from: number, to: number): Node<K, V> {
  if (from < to) return keep(keep(root, "start", to), "end", to - from);
  return sizeOf(root) === 0 ? root : [];
}
