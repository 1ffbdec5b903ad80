import { checkFunctions, checkMethod } from "./internal/check.js";
import { dual } from "./internal/dual.js";
import { fold, tagOf } from "./internal/fold.js";
import { Both, That, type These, This } from "./these.js";

const same = <T>(value: T): T => value;

function mapSides<A, B, C, D>(
  caller: string,
  t: These<A, B>,
  f: (left: A) => C,
  g: (right: B) => D,
): These<C, D> {
  checkFunctions(`These.${caller}`, f, g);
  return fold(
    caller,
    t,
    (a) => This(f(a)),
    (b) => That(g(b)),
    (a, b) => Both(f(a), g(b)),
  );
}

/**
 * Changes the left value with `f`, if there is one.
 *
 * ```ts
 * mapThis(Both("ab", 7), (text) => text.length); // => Both(2, 7)
 * ```
 */
export const mapThis = /* @__PURE__ */ dual<
  <A, B, C>(t: These<A, B>, f: (left: A) => C) => These<C, B>,
  <A, C>(f: (left: A) => C) => <B>(t: These<A, B>) => These<C, B>
>(2, (t, f) => mapSides("mapThis", t, f, same));

/**
 * Changes the right value with `g`, if there is one.
 *
 * ```ts
 * mapThat(Both("ab", 7), (n) => n + 1); // => Both("ab", 8)
 * ```
 */
export const mapThat = /* @__PURE__ */ dual<
  <A, B, D>(t: These<A, B>, g: (right: B) => D) => These<A, D>,
  <B, D>(g: (right: B) => D) => <A>(t: These<A, B>) => These<A, D>
>(2, (t, g) => mapSides("mapThat", t, same, g));

/**
 * Changes the left value with `f` and then the right value with `g`, where they exist.
 *
 * ```ts
 * mapBoth(Both("ab", 7), (text) => text.length, (n) => n + 1); // => Both(2, 8)
 * ```
 */
export const mapBoth = /* @__PURE__ */ dual<
  <A, B, C, D>(t: These<A, B>, f: (left: A) => C, g: (right: B) => D) => These<C, D>,
  <A, B, C, D>(f: (left: A) => C, g: (right: B) => D) => (t: These<A, B>) => These<C, D>
>(3, (t, f, g) => mapSides("mapBoth", t, f, g));

/**
 * Returns the value if there is only one, or combines the two values with `combine`.
 *
 * ```ts
 * align([1, 2, 3], [10]).map((t) => merge(t, (a, b) => a + b)); // => [11, 2, 3]
 * ```
 */
export const merge = /* @__PURE__ */ dual<
  <A>(t: These<A, A>, combine: (left: A, right: A) => A) => A,
  <A>(combine: (left: A, right: A) => A) => (t: These<A, A>) => A
>(2, (t, combine) => {
  checkFunctions("These.merge", combine);
  return fold("merge", t, same, same, combine);
});

/**
 * Converts each side to the same type, and combines the results if there are two. The left side is converted first.
 *
 * TypeScript cannot infer that type by itself. Write it on a parameter of `combine`, or on the result.
 *
 * ```ts
 * mergeWith(Both("ab", 3), (x: number, y) => x + y, (text) => text.length, (n) => n); // => 5
 * ```
 */
export const mergeWith = /* @__PURE__ */ dual<
  <A, B, C>(
    t: These<A, B>,
    combine: (left: C, right: C) => C,
    onLeft: (left: A) => C,
    onRight: (right: B) => C,
  ) => C,
  <A, B, C>(
    combine: (left: C, right: C) => C,
    onLeft: (left: A) => C,
    onRight: (right: B) => C,
  ) => (t: These<A, B>) => C
>(4, (t, combine, onLeft, onRight) => {
  checkFunctions("These.mergeWith", combine, onLeft, onRight);
  return fold("mergeWith", t, onLeft, onRight, (a, b) => combine(onLeft(a), onRight(b)));
});

/**
 * Swaps the left and right sides.
 *
 * ```ts
 * swap(This(1)); // => That(1)
 * ```
 */
export function swap<A, B>(t: These<A, B>): These<B, A> {
  return fold("swap", t, That<A, B>, This<B, A>, (a, b) => Both(b, a));
}

/**
 * Returns `[left, right]`, with a default value for a side that is missing.
 *
 * ```ts
 * toPair(This("Save"), "", "no icon"); // => ["Save", "no icon"]
 * ```
 */
export const toPair = /* @__PURE__ */ dual<
  <A, B, C, D>(t: These<A, B>, defaultLeft: C, defaultRight: D) => readonly [A | C, B | D],
  <C, D>(defaultLeft: C, defaultRight: D) => <A, B>(t: These<A, B>) => readonly [A | C, B | D]
>(
  3,
  (t, left, right) =>
    fold(
      "toPair",
      t,
      (a) => [a, right] as const,
      (b) => [left, b] as const,
      (a, b) => [a, b] as const,
    ),
  // A default may itself be a These.
  (_first, _second, count) => count < 2,
);

/**
 * Calls `f` with the right value, if there is one, to get the next These. If both Theses have a left value, `semigroup`
 * combines them, the earlier one first.
 *
 * ```ts
 * const log = { concat: (a: string, b: string) => `${a}, ${b}` };
 * andThen(Both("read", 2), (n) => Both("doubled", n * 2), log); // => Both("read, doubled", 4)
 * ```
 */
export const andThen = /* @__PURE__ */ dual<
  <A, B, C = never>(
    t: These<A, B>,
    f: (right: B) => These<A, C>,
    semigroup: { readonly concat: (x: A, y: A) => A },
  ) => These<A, C>,
  <A, B, C = never>(
    f: (right: B) => These<A, C>,
    semigroup: { readonly concat: (x: A, y: A) => A },
  ) => (t: These<A, B>) => These<A, C>
>(3, (t, f, semigroup) => {
  checkFunctions("These.andThen", f);
  checkMethod("These.andThen", "concat", semigroup);
  tagOf("andThen", t);
  if (t.tag === "This") return This(t.left);
  const next = f(t.right);
  tagOf("andThen", next);
  if (t.tag === "That") return next;
  const left = next.tag === "That" ? t.left : semigroup.concat(t.left, next.left);
  return next.tag === "This" ? This(left) : Both(left, next.right);
});
