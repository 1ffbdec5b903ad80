// One step of a merge join, which the sync and async versions share.
//
// `compare` takes one item of each side, so two items of one side cannot be compared to check their order. But an item
// that has been given out was no later than the other side's next one. So if an item finds no partner, and belongs
// before something that the other side has given out, its own side is out of order. The other side's last item shows
// every missed match, if that side is sorted. The first of its last run shows those where both sides run backwards.
//
// The user may have changed an item since it was given out, or an input may refill one object. That is no disorder, so
// before an error, the step that gave the item is checked again, and so is a copy of the item as it was.
import { Both, That, type These, This } from "../these.js";
import { checkMethod, hasMethod, isObject } from "./check.js";
import { describe } from "./describe.js";
import { orderOf } from "./order.js";

type Compare<A, B> = (left: A, right: B) => number;
type Head<T> = IteratorResult<T, unknown>;

/** The two heads at one step, how they compared (`NaN` once one is known to have changed), and a copy of each. */
type Step<A, B> = [a: A, b: B, sign: number, copyOfA: A, copyOfB: B];

/** A shallow copy. One of a Date, or of an instance with private fields, throws when it is read, and so proves nothing. */
function copyOf<T>(item: T): T {
  if (!isObject(item) || ArrayBuffer.isView(item)) return item;
  return (
    Array.isArray(item)
      ? [...(item as unknown[])]
      : Object.setPrototypeOf({ ...item }, Object.getPrototypeOf(item) as object)
  ) as T;
}

/** Makes a function that gives the next item of the join from the head of each input, or `undefined` at the end. */
export function merging<A, B>(
  caller: string,
  compare: Compare<A, B> | { readonly compare: Compare<A, B> },
): (a: Head<A>, b: Head<B>) => These<A, B> | undefined {
  // A class such as Buffer is a function too.
  const ord = (typeof compare === "function" && !hasMethod(compare, "compare") ? { compare } : compare) as {
    readonly compare: Compare<A, B>;
  };
  checkMethod(caller, "compare", ord);
  const order = (a: A, b: B): number => orderOf(caller, ord.compare(a, b), a, b);
  const tryOrder = (a: A, b: B): number => {
    try {
      return order(a, b);
    } catch {
      return NaN;
    }
  };

  /** Throws if a head with no partner belongs before what an earlier step took from the other side. */
  function check(isLeft: boolean, a: A, b: B, step: Step<A, B>): void {
    const [oldA, oldB, sign, copyOfA, copyOfB] = step;
    const gapTo = (x: A, y: B): number => (isLeft ? tryOrder(a, y) : -tryOrder(x, b));
    // Only a pair that matched can be followed by an equal item.
    const least = sign ? 1 : 0;
    if (gapTo(oldA, oldB) < least) {
      if (gapTo(copyOfA, copyOfB) >= least || tryOrder(oldA, oldB) !== sign) step[2] = NaN;
      else
        throw new RangeError(
          `${caller}: the ${isLeft ? "left" : "right"} input is out of order at ${describe(isLeft ? a : b)}; sort it with the same compare`,
        );
    }
  }

  // For each side, the steps that took the first and the last item of its last run.
  let lefts: Step<A, B>[] = [];
  let rights: Step<A, B>[] = [];
  let previous = 0;

  return (left, right) => {
    if (left.done && right.done) return undefined;
    const a = left.value as A;
    const b = right.value as B;
    const sign = left.done ? 1 : right.done ? -1 : order(a, b);
    if (sign) for (const step of sign < 0 ? rights : lefts) check(sign < 0, a, b, step);
    const step: Step<A, B> = [a, b, sign, sign > 0 ? a : copyOf(a), sign < 0 ? b : copyOf(b)];
    if (sign <= 0) lefts = sign * previous > 0 ? [lefts[0], step] : [step];
    if (sign >= 0) rights = sign * previous > 0 ? [rights[0], step] : [step];
    previous = sign;
    return sign < 0 ? This(a) : sign > 0 ? That(b) : Both(a, b);
  };
}
