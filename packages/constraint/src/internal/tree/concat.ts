import { type Branch, MIN_WIDTH, type Node, branch, firstKey, heightOf, sizeOf, widthOf } from "./node.js";
import { lowered, raised, withChild, withSibling } from "./write.js";

/** A root may be narrower than other nodes, so one that has become a child may need to pool with a sibling. */
function widened<K, V>(parent: Branch<K, V>, index: number): Branch<K, V> {
  return widthOf(parent.children[index]) < MIN_WIDTH ? withSibling(parent, index) : parent;
}

/** Hangs `right` on the right edge of a tree that is `levels` taller. */
function append<K, V>(node: Branch<K, V>, right: Node<K, V>, levels: number): Branch<K, V> {
  const { keys, children } = node;
  const last = children.length - 1;
  if (levels > 1) return withChild(node, last, append(children[last] as Branch<K, V>, right, levels - 1));
  return widened(branch([...keys, firstKey(right)], [...children, right]), last + 1);
}

/** Hangs `left` on the left edge of a tree that is `levels` taller. */
function prepend<K, V>(left: Node<K, V>, node: Branch<K, V>, levels: number): Branch<K, V> {
  const { keys, children } = node;
  if (levels > 1) return withChild(node, 0, prepend(left, children[0] as Branch<K, V>, levels - 1));
  return widened(branch([firstKey(node), ...keys], [left, ...children]), 0);
}

/** One tree of the entries of two, where every key of `left` is below every key of `right`. O(log n). */
export function concat<K, V>(left: Node<K, V>, right: Node<K, V>): Node<K, V> {
  if (sizeOf(right) === 0) return left;
  if (sizeOf(left) === 0) return right;
  const levels = heightOf(left) - heightOf(right);
  if (levels > 0) return raised(append(left as Branch<K, V>, right, levels));
  if (levels < 0) return raised(prepend(left, right as Branch<K, V>, -levels));
  return lowered(withSibling(branch([firstKey(right)], [left, right]), 0));
}
