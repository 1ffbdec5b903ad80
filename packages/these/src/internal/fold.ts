import type { These } from "../these.js";

/** Takes a These apart. Everything goes through here, so a value with no valid tag is never mistaken for one. */
export function fold<A, B, X, Y, Z>(
  caller: string,
  t: These<A, B>,
  onThis: (left: A) => X,
  onThat: (right: B) => Y,
  onBoth: (left: A, right: B) => Z,
): X | Y | Z {
  const tag = (t as These<A, B> | undefined)?.tag;
  if (tag === "This") return onThis(t.left as A);
  if (tag === "That") return onThat(t.right as B);
  if (tag === "Both") return onBoth(t.left as A, t.right as B);
  throw new TypeError(`These.${caller}: expected a These, got ${typeof t} with tag ${String(tag)}`);
}
