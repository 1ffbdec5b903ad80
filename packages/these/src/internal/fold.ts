import type { These } from "../these.js";

export function tagIfAny(value: unknown): unknown {
  return (value as { tag?: unknown } | undefined)?.tag;
}

export function isThese(value: unknown): boolean {
  const tag = tagIfAny(value);
  return tag === "This" || tag === "That" || tag === "Both";
}

/** The case of a These. Everything goes through here, so a value with no valid tag is never mistaken for one. */
export function tagOf(caller: string, t: These<unknown, unknown>): "This" | "That" | "Both" {
  if (isThese(t)) return t.tag;
  throw new TypeError(`These.${caller}: expected a These, got ${typeof t} with tag ${String(tagIfAny(t))}`);
}

/** Takes a These apart. */
export function fold<A, B, X, Y, Z>(
  caller: string,
  t: These<A, B>,
  onThis: (left: A) => X,
  onThat: (right: B) => Y,
  onBoth: (left: A, right: B) => Z,
): X | Y | Z {
  const tag = tagOf(caller, t);
  if (tag === "This") return onThis(t.left as A);
  if (tag === "That") return onThat(t.right as B);
  return onBoth(t.left as A, t.right as B);
}
