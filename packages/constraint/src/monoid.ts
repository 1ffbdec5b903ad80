import type { ReplaceMaybe, UndefinedIfNull } from "./builder-types.js";
import type { Constraint } from "./constraint-type.js";
import {
  checkList,
  checkNumber,
  fieldOf,
  listOf,
  needsMonoid,
  needsSemigroup,
  wrongKind,
} from "./internal/check.js";
import { fieldsOf, replaceMaybe } from "./internal/records.js";
import { asksFor } from "./internal/step.js";
import type { Semigroup } from "./semigroup.js";

/** A record that combines any number of values, even zero, into one. */
export interface Monoid<A> extends Semigroup<A> {
  /** The value that changes nothing when it is combined with another, such as `0` for sums. */
  readonly identity: A;
}

/**
 * Combines `n` copies of `x`, in O(log n) steps. `n` is rounded down, and if it is less than 1, the result is the
 * Monoid's `identity`. Throws a `RangeError` if `n` is `NaN` or `Infinity`.
 *
 * ```ts
 * run(nTimes(3, "ab"), monoidString); // => "ababab"
 * ```
 */
export function nTimes<A>(n: number, x: A): Constraint<Monoid<A>, A> {
  const caller = "Constraint.nTimes";
  checkNumber(caller, n);
  if (!(n < Infinity)) throw new RangeError(`${caller}: cannot repeat a value ${n} times`);
  return asksFor(caller, needsMonoid, (monoid: Monoid<A>) => {
    let result = monoid.identity;
    let doubled = x;
    for (let left = Math.floor(n); left >= 1; left = Math.floor(left / 2)) {
      if (left % 2 === 1) result = monoid.concat(result, doubled);
      if (left > 1) doubled = monoid.concat(doubled, doubled);
    }
    return result;
  });
}

/**
 * Combines all items into one value, in order. With no items, the result is the Monoid's `identity`.
 *
 * It combines the items in pairs, and then the results in pairs, so joining many arrays takes O(n log n) time. For that
 * reason, a sum of fractions may be rounded a little differently than in a loop.
 *
 * ```ts
 * run(concatAll([[1], [2, 3]]), monoidList()); // => [1, 2, 3]
 * ```
 */
export function concatAll<A, NotNull = A>(
  items: Iterable<A> & Iterable<NotNull | null>,
): Constraint<Monoid<A> | Monoid<A | UndefinedIfNull<A, NotNull>>, A | UndefinedIfNull<A, NotNull>>;
export function concatAll<A>(items: Iterable<A>): Constraint<Monoid<A>, A> {
  const caller = "Constraint.concatAll";
  const list = listOf(caller, items);
  return asksFor(caller, needsMonoid, (monoid: Monoid<A>) => {
    const join = (from: number, to: number): A => {
      if (to - from === 1) return list[from];
      const middle = (from + to + 1) >>> 1;
      return monoid.concat(join(from, middle), join(middle, to));
    };
    if (list.length === 0) return monoid.identity;
    // A single item goes through the Monoid too, which checks it, and makes a result of its own.
    return list.length === 1 ? monoid.concat(monoid.identity, list[0]) : join(0, list.length);
  });
}

/** A Monoid that refuses values of another type than its identity's, which its operator would quietly convert. */
function primitive<A>(caller: string, identity: A, concat: (x: A, y: A) => A): Monoid<A> {
  const type = typeof identity;
  return {
    concat(x, y) {
      if (typeof x === type && typeof y === type) return concat(x, y);
      throw wrongKind(caller, `a ${type}`, typeof x === type ? y : x);
    },
    identity,
  };
}

/**
 * Adds numbers. Throws a `TypeError` for another kind of value, such as a string or `undefined`.
 *
 * ```ts
 * run(concatAll([2, 3, 4]), monoidSum); // => 9
 * ```
 */
export const monoidSum: Monoid<number> = /* @__PURE__ */ primitive(
  "Constraint.monoidSum",
  0,
  (x, y) => x + y,
);

/**
 * Multiplies numbers.
 *
 * ```ts
 * run(concatAll([2, 3, 4]), monoidProduct); // => 24
 * ```
 */
export const monoidProduct: Monoid<number> = /* @__PURE__ */ primitive(
  "Constraint.monoidProduct",
  1,
  (x, y) => x * y,
);

/**
 * Joins strings.
 *
 * ```ts
 * run(concatAll(["a", "b"]), monoidString); // => "ab"
 * ```
 */
export const monoidString: Monoid<string> = /* @__PURE__ */ primitive(
  "Constraint.monoidString",
  "",
  (x, y) => x + y,
);

/**
 * Combines booleans with `&&`: the result is `true` if all of them are.
 *
 * ```ts
 * run(concatAll([true, false]), monoidAll); // => false
 * ```
 */
export const monoidAll: Monoid<boolean> = /* @__PURE__ */ primitive<boolean>(
  "Constraint.monoidAll",
  true,
  (x, y) => x && y,
);

/**
 * Combines booleans with `||`: the result is `true` if at least one of them is.
 *
 * ```ts
 * run(concatAll([true, false]), monoidAny); // => true
 * ```
 */
export const monoidAny: Monoid<boolean> = /* @__PURE__ */ primitive<boolean>(
  "Constraint.monoidAny",
  false,
  (x, y) => x || y,
);

/**
 * Makes a Monoid that joins arrays. It works for both `A[]` and `readonly A[]`.
 *
 * ```ts
 * run(concatAll([[1], [2, 3]]), monoidList<number>()); // => [1, 2, 3]
 * ```
 */
export function monoidList<A>(): {
  readonly concat: (xs: readonly A[], ys: readonly A[]) => A[];
  readonly identity: A[];
} {
  return {
    concat(xs, ys) {
      checkList("Constraint.monoidList", xs);
      checkList("Constraint.monoidList", ys);
      return [...xs, ...ys];
    },
    // A new array each time, because callers receive it as a result and may change it.
    get identity() {
      return [];
    },
  };
}

/**
 * Makes a Monoid that skips `undefined` and `null`, and combines other values with `semigroup`. Its `identity` is
 * `undefined`. Other members of `semigroup` are copied. If one of them is `eq`, it accepts missing values too.
 *
 * ```ts
 * run(concatAll([undefined, 5, 2]), monoidMaybe(semigroupMin(ordNumber))); // => 2
 * run(concatAll([1, null, 2]), monoidMaybe(monoidSum)); // => 3
 * ```
 */
export function monoidMaybe<A, R = unknown>(
  semigroup: Semigroup<A> & R,
): Semigroup<A | null> & Semigroup<A | null | undefined> & ReplaceMaybe<R, Monoid<A | undefined>>;
export function monoidMaybe<A>(semigroup: Semigroup<A>): object {
  needsSemigroup("Constraint.monoidMaybe", semigroup);
  return replaceMaybe<unknown, Monoid<A | null | undefined>>(semigroup, {
    // `undefined` is tested first so that it is an exact identity, even against `null`.
    concat: (x, y) => (y === undefined ? x : x == null ? y : y === null ? x : semigroup.concat(x, y)),
    identity: undefined,
  });
}

/**
 * Makes a Monoid for objects, from a Monoid for each field. For a field that may be missing, use `monoidMaybe`.
 *
 * ```ts
 * const stats = monoidStruct({ gold: monoidSum, cursed: monoidAny });
 * stats.concat({ gold: 2, cursed: false }, { gold: 3, cursed: true }); // => { gold: 5, cursed: true }
 * ```
 */
export function monoidStruct<S>(monoids: { readonly [K in keyof S]: Monoid<S[K]> }): Monoid<S> {
  const caller = "Constraint.monoidStruct";
  const fields = fieldsOf<S, Monoid<unknown>>(caller, needsMonoid, monoids);
  // Copying an object that has the fields is quicker than adding them, and is right for a field named `__proto__`.
  const blank = Object.fromEntries(fields) as Record<keyof S, unknown>;
  return {
    concat(x, y) {
      const result = { ...blank };
      for (let i = 0; i < fields.length; i++) {
        const { 0: key, 1: monoid } = fields[i];
        result[key] = monoid.concat(fieldOf(caller, x, key), fieldOf(caller, y, key));
      }
      return result as S;
    },
    get identity() {
      return Object.fromEntries(fields.map(([key, monoid]) => [key, monoid.identity])) as S;
    },
  };
}
