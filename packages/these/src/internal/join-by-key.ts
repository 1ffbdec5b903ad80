import { Both, That, type These, This } from "../these.js";
import { checkFunctions, checkIterables, expected } from "./check.js";
import { describe } from "./describe.js";
import { isBlank, joinKeys } from "./keys.js";

type Join = <A, B, K>(
  lefts: Iterable<A>,
  rights: Iterable<B>,
  keyLeft: (item: A) => K,
  keyRight: (item: B) => K,
) => Map<K, never>;

/** Makes a join. Each side of its Theses is an array of items if `isGrouped`, and one item if not; the caller gives the type. */
export function joinByKey(caller: string, isGrouped: boolean): Join {
  /** For a key that two items have. That both lack a key does not make them related. */
  function checkShared(key: unknown): void {
    if (isBlank(key)) throw expected(caller, "a key", key, "; filter those out, or give them a key");
  }

  function addTo(group: unknown, item: unknown, key: unknown, side: string): void {
    if (!isGrouped) {
      checkShared(key);
      throw new RangeError(
        `${caller}: duplicate key ${describe(key)} on the ${side}; for keys that repeat, use alignGroups`,
      );
    }
    (group as unknown[]).push(item);
  }

  return (lefts, rights, keyLeft, keyRight) => {
    checkIterables(caller, lefts, rights);
    checkFunctions(caller, keyLeft, keyRight);
    const [keyFor, finish] = joinKeys(caller);
    const aligned = new Map<unknown, These<unknown, unknown>>();
    for (const a of lefts) {
      const key = keyFor(a, keyLeft);
      const found = aligned.get(key);
      if (found) addTo(found.left, a, key, "left");
      else aligned.set(key, This(isGrouped ? [a] : a));
    }
    for (const b of rights) {
      const key = keyFor(b, keyRight);
      const found = aligned.get(key);
      if (found && found.tag !== "This") addTo(found.right, b, key, "right");
      else {
        if (found) checkShared(key);
        const right = isGrouped ? [b] : b;
        aligned.set(key, found ? Both(found.left, right) : That(right));
      }
    }
    return finish(aligned) as Map<never, never>;
  };
}
