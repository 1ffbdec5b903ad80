import { checkFunctions } from "./internal/check.js";
import { dual } from "./internal/dual.js";
import { fold, tagIfAny, tagOf } from "./internal/fold.js";
import type { Both, That, These, This } from "./these.js";

/* eslint-disable @typescript-eslint/no-empty-object-type -- `unknown` would swallow the These, and `A` and `B` with it */

/** Whether there is only a left value. */
export function isThis<A, B>(t: These<A, B> | {} | null | undefined): t is This<A> {
  return tagIfAny(t) === "This";
}

/** Whether there is only a right value. */
export function isThat<A, B>(t: These<A, B> | {} | null | undefined): t is That<B> {
  return tagIfAny(t) === "That";
}

/** Whether there are both values. */
export function isBoth<A, B>(t: These<A, B> | {} | null | undefined): t is Both<A, B> {
  return tagIfAny(t) === "Both";
}

/* eslint-enable @typescript-eslint/no-empty-object-type */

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
>(4, (t, onThis, onThat, onBoth) => {
  checkFunctions("These.these", onThis, onThat, onBoth);
  return fold("these", t, onThis, onThat, onBoth);
});
