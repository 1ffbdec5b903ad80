import { isThese } from "./fold.js";

/**
 * Gives `body` both call styles: with all `arity` arguments it runs, and with fewer it waits for its subject.
 * `Direct` and `Piped` are the two signatures; the body is checked against the first.
 *
 * A short call that has its subject already is a mistake. It runs too, so that the body reports what is missing.
 */
export function dual<Direct extends (...args: never[]) => unknown, Piped>(
  arity: 2 | 3 | 4,
  body: Direct,
  hasSubject: (first: unknown, second: unknown, count: number) => boolean = isThese,
): Direct & Piped {
  // Fixed parameters, because a rest array would be allocated on every call.
  return function (a: never, b: never, c: never, d: never) {
    return arguments.length >= arity || hasSubject(a, b, arguments.length)
      ? body(a, b, c, d)
      : (subject: never) => body(subject, a, b, c);
  } as unknown as Direct & Piped;
}
