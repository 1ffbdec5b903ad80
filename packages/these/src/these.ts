import { dual } from "./internal/dual.js";
import { fold } from "./internal/fold.js";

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

/** Whether there is only a left value. */
export function isThis<A, B>(t: These<A, B>): t is This<A> {
  return t.tag === "This";
}

/** Whether there is only a right value. */
export function isThat<A, B>(t: These<A, B>): t is That<B> {
  return t.tag === "That";
}

/** Whether there are both values. */
export function isBoth<A, B>(t: These<A, B>): t is Both<A, B> {
  return t.tag === "Both";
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

/** A function for each case, as {@link match} takes them. */
export interface Cases<A, B, X, Y = X, Z = X> {
  readonly This: (left: A) => X;
  readonly That: (right: B) => Y;
  readonly Both: (left: A, right: B) => Z;
}

/**
 * Takes a These apart, by name. Leaving out a case does not compile.
 *
 * ```ts
 * match(Both("Save", "💾"), {
 *   This: (label) => label,
 *   That: (icon) => icon,
 *   Both: (label, icon) => `${icon} ${label}`,
 * }); // => "💾 Save"
 * ```
 */
export const match = /* @__PURE__ */ dual<
  <A, B, X, Y = X, Z = X>(t: These<A, B>, cases: Cases<A, B, X, Y, Z>) => X | Y | Z,
  <A, B, X, Y = X, Z = X>(cases: Cases<A, B, X, Y, Z>) => (t: These<A, B>) => X | Y | Z
>(2, (t, cases) => fold("match", t, cases.This, cases.That, cases.Both));

/** Takes a These apart, with the three cases in order. */
export const these = /* @__PURE__ */ dual<
  <A, B, X, Y = X, Z = X>(
    t: These<A, B>,
    onThis: (left: A) => X,
    onThat: (right: B) => Y,
    onBoth: (left: A, right: B) => Z,
  ) => X | Y | Z,
  <A, B, X, Y = X, Z = X>(
    onThis: (left: A) => X,
    onThat: (right: B) => Y,
    onBoth: (left: A, right: B) => Z,
  ) => (t: These<A, B>) => X | Y | Z
>(4, (t, onThis, onThat, onBoth) => fold("these", t, onThis, onThat, onBoth));
