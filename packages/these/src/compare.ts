// These records fit @scope/constraint's Eq and Ord by shape.
import { orderOf } from "./internal/order.js";
import type { These } from "./these.js";

/** Equality of Theses: the same case, with equal values. */
export function eqThese<A, B>(
  eqLeft: { readonly eq: (x: A, y: A) => boolean },
  eqRight: { readonly eq: (x: B, y: B) => boolean },
): { readonly eq: (x: These<A, B>, y: These<A, B>) => boolean } {
  return {
    eq: (x, y) =>
      x.tag === y.tag &&
      (x.tag === "That" || eqLeft.eq(x.left, y.left as A)) &&
      (x.tag === "This" || eqRight.eq(x.right, y.right as B)),
  };
}

const RANK = { This: 0, That: 1, Both: 2 };

/** An order of Theses: This, then That, then Both; within a case, by the left value and then the right. */
export function ordThese<A, B>(
  ordLeft: { readonly compare: (x: A, y: A) => number },
  ordRight: { readonly compare: (x: B, y: B) => number },
): { readonly compare: (x: These<A, B>, y: These<A, B>) => -1 | 0 | 1 } {
  return {
    compare(x, y) {
      let order = RANK[x.tag] - RANK[y.tag];
      if (order === 0 && x.tag !== "That")
        order = orderOf("ordThese", ordLeft.compare(x.left, y.left as A), x.left, y.left);
      if (order === 0 && x.tag !== "This")
        order = orderOf("ordThese", ordRight.compare(x.right, y.right as B), x.right, y.right);
      return order < 0 ? -1 : order > 0 ? 1 : 0;
    },
  };
}
