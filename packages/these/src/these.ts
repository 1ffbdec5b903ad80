/** The case of a These that has only a left value. */
export interface This<out A> {
  readonly tag: "This";
  readonly left: A;
  readonly right?: undefined;
}

/** The case of a These that has only a right value. */
export interface That<out B> {
  readonly tag: "That";
  readonly left?: undefined;
  readonly right: B;
}

/** The case of a These that has a left value and a right value. */
export interface Both<out A, out B> {
  readonly tag: "Both";
  readonly left: A;
  readonly right: B;
}

/**
 * A left value, a right value, or both. It is a plain object, so you can save it as JSON.
 *
 * Only `tag` decides the case, so `This(undefined)` is still a This. You can read `left` and `right` without checking
 * the tag; a missing side is `undefined`.
 */
export type These<A, B> = This<A> | That<B> | Both<A, B>;

/**
 * Makes a These that has only a left value.
 *
 * ```ts
 * This("Save"); // => { tag: "This", left: "Save" }
 * ```
 */
export function This<A, B = never>(left: A): These<A, B> {
  return { tag: "This", left };
}

/**
 * Makes a These that has only a right value.
 *
 * ```ts
 * That(7); // => { tag: "That", right: 7 }
 * ```
 */
export function That<B, A = never>(right: B): These<A, B> {
  return { tag: "That", right };
}

/**
 * Makes a These that has a left value and a right value.
 *
 * ```ts
 * Both("Save", 7); // => { tag: "Both", left: "Save", right: 7 }
 * ```
 */
export function Both<A, B>(left: A, right: B): These<A, B> {
  return { tag: "Both", left, right };
}

/**
 * Makes a These from two values that may be missing, or returns `undefined` if both are. Only `null` and `undefined`
 * count as missing.
 *
 * ```ts
 * fromOptional(0, null); // => This(0)
 * fromOptional(null, undefined); // => undefined
 * ```
 */
export function fromOptional<A, B>(
  left: A | null | undefined,
  right: B | null | undefined,
): These<A, B> | undefined {
  if (left == null) return right == null ? undefined : That(right);
  return right == null ? This(left) : Both(left, right);
}
