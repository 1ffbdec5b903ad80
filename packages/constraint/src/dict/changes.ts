import { listOf, wrongKind } from "../internal/check.js";
import { ABSENT, withRoot } from "../internal/collection.js";
import { dual } from "../internal/dual.js";
import { forEachUnshared } from "../internal/pair.js";
import { sameContent } from "../internal/structural/compare.js";
import { insert, remove } from "../internal/tree/write.js";
import { type Dict, unwrap, wrap } from "./type.js";

/**
 * What happened to one key: its value was removed (`This`), added (`That`) or changed (`Both`). `left` is the old value
 * and `right` is the new one. It also works as a These from `@scope/these`.
 */
export type Change<V> =
  | { readonly tag: "This"; readonly left: V }
  | { readonly tag: "That"; readonly right: V }
  | { readonly tag: "Both"; readonly left: V; readonly right: V };

function change<V>(left: V | typeof ABSENT, right: V | typeof ABSENT): Change<V> {
  if (left === ABSENT) return { tag: "That", right: right as V };
  return right === ABSENT ? { tag: "This", left } : { tag: "Both", left, right };
}

/**
 * Lists the keys that were added, removed or changed between two Dicts, in key order. Values are compared with
 * `Object.is`.
 *
 * A key may have been replaced by one that the Ord calls equal, such as `"readme"` by `"README"`. If their content
 * differs, as `eqStructural` sees it, the old key is listed as removed, and then the new one as added.
 *
 * If one Dict was made by editing the other, the time depends on the number of edits, not on the size.
 *
 * ```ts
 * const before = fromList([[1, "a"], [2, "b"]], ordNumber);
 * changes(before, insert(before, 2, "x")); // => [[2, { tag: "Both", left: "b", right: "x" }]]
 * ```
 */
export const changes = /* @__PURE__ */ dual<
  <K, V>(before: Dict<K, V>, after: Dict<K, V>) => (readonly [K, Change<V>])[],
  <K, V>(after: Dict<K, V>) => (before: Dict<K, V>) => (readonly [K, Change<V>])[]
>(2, <K, V>(before: Dict<K, V>, after: Dict<K, V>) => {
  const caller = "Dict.changes";
  const found: [K, Change<V>][] = [];
  forEachUnshared(caller, unwrap(caller, before), unwrap(caller, after), (key, left, right, newKey) => {
    if (!sameContent(key, newKey)) found.push([key, change(left, ABSENT)], [newKey, change(ABSENT, right)]);
    else if (!Object.is(left, right)) found.push([key, change(left, right)]);
  });
  return found;
});

function isChange(entry: unknown): boolean {
  const tag = Array.isArray(entry) ? (entry[1] as Partial<Change<unknown>> | undefined)?.tag : undefined;
  return tag === "This" || tag === "That" || tag === "Both";
}

/**
 * Applies a list that {@link changes} returned, in order: `This` removes the key, and `That` and `Both` set it to the
 * `right` value. The old values are not checked, so you can apply the list to any Dict. Takes O(log n) time per change.
 *
 * ```ts
 * const before = fromList([[1, "a"], [2, "b"]], ordNumber);
 * const after = insert(remove(before, 1), 3, "c");
 * toList(applyChanges(before, changes(before, after))); // => [[2, "b"], [3, "c"]]
 * ```
 */
export const applyChanges = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, changes: Iterable<readonly [NoInfer<K>, Change<NoInfer<V>>]>) => Dict<K, V>,
  <Q extends K, W extends V, K = Q, V = W>(
    changes: Iterable<readonly [Q, Change<W>]>,
  ) => (dict: Dict<K, V>) => Dict<K, V>
>(2, (dict, changes) => {
  const caller = "Dict.applyChanges";
  const c = unwrap(caller, dict);
  let { root } = c;
  for (const entry of listOf(caller, changes)) {
    if (!isChange(entry)) throw wrongKind(caller, "[key, change], as Dict.changes gives", entry);
    const [key, change] = entry;
    root =
      change.tag === "This"
        ? remove(caller, c.ord, root, key)
        : insert(caller, c.ord, root, key, change.right);
  }
  return wrap(withRoot(c, root));
});
