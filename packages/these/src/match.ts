import { checkFunctions } from "./internal/check.js";
import { dual } from "./internal/dual.js";
import { fold, tagIfAny, tagOf } from "./internal/fold.js";
import type { Both, That, These, This } from "./these.js";

/* eslint-disable @typescript-eslint/no-empty-object-type -- `unknown` would swallow the These, and `A` and `B` with it */

/**
 * Tells whether a value is a This, which has only a left value. It is `false` for anything that is not a These.
 *
 * ```ts
 * [This(1), Both(1, 2), null].map(isThis); // => [true, false, false]
 * ```
 */
export function isThis<A, B>(t: These<A, B> | {} | null | undefined): t is This<A> {
  return tagIfAny(t) === "This";
}

/**
 * Tells whether a value is a That, which has only a right value. It is `false` for anything that is not a These.
 *
 * ```ts
 * [That(2), Both(1, 2), null].map(isThat); // => [true, false, false]
 * ```
 */
export function isThat<A, B>(t: These<A, B> | {} | null | undefined): t is That<B> {
  return tagIfAny(t) === "That";
}

/**
 * Tells whether a value is a Both, which has two values. It is `false` for anything that is not a These.
 *
 * ```ts
 * [This(1), Both(1, 2), null].map(isBoth); // => [false, true, false]
 * ```
 */
export function isBoth<A, B>(t: These<A, B> | {} | null | undefined): t is Both<A, B> {
  return tagIfAny(t) === "Both";
}

/* eslint-enable @typescript-eslint/no-empty-object-type */

/** The object that {@link match} takes, with a function for each case. */
export interface Cases<A, B, X, Y = X, Z = X> {
  readonly This: (left: A) => X;
  readonly That: (right: B) => Y;
  readonly Both: (left: A, right: B) => Z;
}

/**
 * Calls the function for the case that a These has, and returns the result. A missing case is a compile error.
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
>(2, (t, cases) => {
  // Plain JavaScript may give only the cases that occur.
  const tag = tagOf("match", t);
  const given = Object(cases) as Record<string, unknown>;
  if (typeof (tag === "This" ? given.This : tag === "That" ? given.That : given.Both) !== "function")
    throw new TypeError(
      `These.match: expected a function for ${tag}, got { ${Object.keys(given).join(", ")} }`,
    );
  return fold("match", t, cases.This, cases.That, cases.Both);
});

/**
 * Like {@link match}, but takes the three functions as arguments: for This, for That and for Both.
 *
 * ```ts
 * these(Both(2, 3), (left) => left, (right) => right, (left, right) => left * right); // => 6
 * ```
 */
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
>(4, (t, onThis, onThat, onBoth) => {
  checkFunctions("These.these", onThis, onThat, onBoth);
  return fold("these", t, onThis, onThat, onBoth);
});
