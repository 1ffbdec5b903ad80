/** Only a left value. */
export interface This<out A> {
  readonly tag: "This";
  readonly left: A;
  readonly right?: undefined;
}

/** Only a right value. */
export interface That<out B> {
  readonly tag: "That";
  readonly left?: undefined;
  readonly right: B;
}

/** A left and a right value. */
export interface Both<out A, out B> {
  readonly tag: "Both";
  readonly left: A;
  readonly right: B;
}

/**
 * One value, the other, or both. It is plain data, and its own JSON form. The tag alone decides the case, so
 * `This(undefined)` is a This. Without narrowing, `left` and `right` read as possibly `undefined`.
 */
export type These<A, B> = This<A> | That<B> | Both<A, B>;

/** Only a left value. */
export function This<A, B = never>(left: A): These<A, B> {
  return { tag: "This", left };
}

/** Only a right value. */
export function That<B, A = never>(right: B): These<A, B> {
  return { tag: "That", right };
}

/** A left and a right value. */
export function Both<A, B>(left: A, right: B): These<A, B> {
  return { tag: "Both", left, right };
}

/**
 * A These of whichever values are there, or `undefined` for neither. Only `null` and `undefined` count as absent.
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
