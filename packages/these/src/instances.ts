// These records fit @scope/constraint's Eq, Ord and Semigroup by shape.
import { checkMethod } from "./internal/check.js";
import { tagOf } from "./internal/fold.js";
import { orderOf } from "./internal/order.js";
import { Both, That, type These, This } from "./these.js";

/**
 * Makes an equality test for Theses, from one for each side. Two are equal if they have the same case and equal values.
 *
 * ```ts
 * const same = { eq: (a: number, b: number) => a === b };
 * eqThese(same, same).eq(This(1), That(1)); // => false
 * ```
 */
export function eqThese<A, B>(
  eqLeft: { readonly eq: (x: A, y: A) => boolean },
  eqRight: { readonly eq: (x: B, y: B) => boolean },
): { readonly eq: (x: These<A, B>, y: These<A, B>) => boolean } {
  checkMethod("These.eqThese", "eq", eqLeft, eqRight);
  return {
    eq: (x, y) =>
      tagOf("eqThese", x) === tagOf("eqThese", y) &&
      (x.tag === "That" || eqLeft.eq(x.left, y.left as A)) &&
      (x.tag === "This" || eqRight.eq(x.right, y.right as B)),
  };
}

/**
 * Makes an order for Theses, from one for each side. This comes first, then That, then Both. Two of the same case are
 * compared by their left values, and then by their right values.
 *
 * ```ts
 * const ascending = { compare: (a: number, b: number) => a - b };
 * [Both(1, 1), That(2), This(3)].sort(ordThese(ascending, ascending).compare); // => [This(3), That(2), Both(1, 1)]
 * ```
 */
export function ordThese<A, B>(
  ordLeft: { readonly compare: (x: A, y: A) => number },
  ordRight: { readonly compare: (x: B, y: B) => number },
): { readonly compare: (x: These<A, B>, y: These<A, B>) => -1 | 0 | 1 } {
  checkMethod("These.ordThese", "compare", ordLeft, ordRight);
  return {
    compare(x, y) {
      // The names of the cases sort backwards.
      if (tagOf("ordThese", x) !== tagOf("ordThese", y)) return x.tag > y.tag ? -1 : 1;
      return (
        (x.tag === "That"
          ? 0
          : orderOf("These.ordThese", ordLeft.compare(x.left, y.left as A), x.left, y.left)) ||
        (x.tag === "This"
          ? 0
          : orderOf("These.ordThese", ordRight.compare(x.right, y.right as B), x.right, y.right))
      );
    },
  };
}

/**
 * Makes a way to combine two Theses: left with left, and right with right. If only one of them has a side, that value
 * is kept unchanged.
 *
 * ```ts
 * const sum = { concat: (a: number, b: number) => a + b };
 * semigroupThese(sum, sum).concat(Both(1, 10), That(20)); // => Both(1, 30)
 * ```
 */
export function semigroupThese<A, B>(
  left: { readonly concat: (x: A, y: A) => A },
  right: { readonly concat: (x: B, y: B) => B },
): { readonly concat: (x: These<A, B>, y: These<A, B>) => These<A, B> } {
  checkMethod("These.semigroupThese", "concat", left, right);
  return {
    concat(x, y) {
      tagOf("semigroupThese", x);
      tagOf("semigroupThese", y);
      const a = (x.tag === "That" ? y.left : y.tag === "That" ? x.left : left.concat(x.left, y.left)) as A;
      const b = (
        x.tag === "This" ? y.right : y.tag === "This" ? x.right : right.concat(x.right, y.right)
      ) as B;
      return x.tag !== y.tag || x.tag === "Both" ? Both(a, b) : x.tag === "This" ? This(a) : That(b);
    },
  };
}
