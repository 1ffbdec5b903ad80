/**
 * Gives `body` both call styles: with all `arity` arguments it runs, and with fewer it waits for its subject.
 * `Direct` and `Piped` are the two signatures; the body is checked against the first.
 *
 * A piped signature such as `<Q extends K, K = Q>(key: Q)` takes `K` from the subject when it stands in a pipe, and
 * from its own argument anywhere else.
 */
export function dual<Direct extends (...args: never[]) => unknown, Piped>(
  arity: 2 | 3,
  body: Direct,
): Direct & Piped {
  // Fixed parameters, because a rest array would be allocated on every call. No body takes more than three.
  return function (a: never, b: never, c: never) {
    return arguments.length < arity ? (subject: never) => body(subject, a, b) : body(a, b, c);
  } as unknown as Direct & Piped;
}

/** {@link dual} for a body whose last argument is optional, so that counting does not tell the styles apart. */
export function dualOptional<Direct extends (...args: never[]) => unknown, Piped>(
  isPiped: (count: number, first: unknown) => boolean,
  body: Direct,
): Direct & Piped {
  return function (a: never, b: never, c: never) {
    return isPiped(arguments.length, a) ? (subject: never) => body(subject, a, b) : body(a, b, c);
  } as unknown as Direct & Piped;
}
