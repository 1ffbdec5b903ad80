// One step of a merge join, which the sync and async versions share.
//
// `compare` takes one item of each side, so two items of one side cannot be compared to check their order. But an item
// that has been given out was no later than the other side's next one. So if an item finds no partner, and belongs
// before something that the other side has given out, its own side is out of order. The other side's last item shows
// every missed match, if that side is sorted. The first of its last run shows those where both sides run backwards.
import { Both, That, type These, This } from "../these.js";
import { checkMethod } from "./check.js";
import { describe } from "./describe.js";
import { orderOf } from "./order.js";

type Compare<A, B> = (left: A, right: B) => number;
type Head<T> = IteratorResult<T, unknown>;

/** An input may refill one object for every item, which leaves nothing earlier to compare with. */
const isRefilled = (last: unknown, head: unknown): boolean => last === head && Object(head) === head;

/** Makes a function that gives the next item of the join from the head of each input, or `undefined` at the end. */
export function merging<A, B>(
  caller: string,
  compare: Compare<A, B> | { readonly compare: Compare<A, B> },
): (a: Head<A>, b: Head<B>) => These<A, B> | undefined {
  const ord = typeof compare === "function" ? { compare } : compare;
  checkMethod(`These.${caller}`, "compare", ord);
  const order = (a: A, b: B): number => orderOf(caller, ord.compare(a, b), a, b);

  /** Only a pair that matched can be followed by an equal item. */
  function checkGap(side: string, item: unknown, gap: number, earlier: These<A, B>): void {
    if (gap < 0 || (gap === 0 && earlier.tag !== "Both"))
      throw new RangeError(
        `These.${caller}: the ${side} input is out of order at ${describe(item)}; sort it with the same compare`,
      );
  }

  // For each side, the steps that took its last item and the first item of its last run.
  let lastLeft: These<A, B> | undefined, firstLeft: typeof lastLeft;
  let lastRight: typeof lastLeft, firstRight: typeof lastLeft;
  let previous: typeof lastLeft;

  function onlyLeft(a: A, head: unknown): These<A, B> {
    if (lastRight && firstRight && !isRefilled(lastRight.right, head)) {
      checkGap("left", a, order(a, lastRight.right as B), lastRight);
      if (firstRight.right !== lastRight.right)
        checkGap("left", a, order(a, firstRight.right as B), firstRight);
    }
    lastLeft = This(a);
    if (previous?.tag !== "This") firstLeft = lastLeft;
    return lastLeft;
  }

  function onlyRight(b: B, head: unknown): These<A, B> {
    if (lastLeft && firstLeft && !isRefilled(lastLeft.left, head)) {
      checkGap("right", b, -order(lastLeft.left as A, b), lastLeft);
      if (firstLeft.left !== lastLeft.left) checkGap("right", b, -order(firstLeft.left as A, b), firstLeft);
    }
    lastRight = That(b);
    if (previous?.tag !== "That") firstRight = lastRight;
    return lastRight;
  }

  return (a, b) => {
    if (a.done && b.done) return undefined;
    const sign = a.done ? 1 : b.done ? -1 : order(a.value, b.value);
    if (sign < 0) previous = onlyLeft(a.value as A, b.value);
    else if (sign > 0) previous = onlyRight(b.value as B, a.value);
    else previous = lastLeft = firstLeft = lastRight = firstRight = Both(a.value as A, b.value as B);
    return previous;
  };
}
