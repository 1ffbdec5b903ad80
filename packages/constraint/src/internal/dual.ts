/**
 * Gives `body` both call styles: with all `arity` arguments it runs, and with fewer it waits for its subject.
 * `Direct` and `Piped` are the two signatures; the body is checked against the first.
 *
 * A piped signature such as `<Q extends K, K = Q>(key: Q)` takes `K` from the subject when it stands in a pipe, and
 * from its own argument anywhere else.
 */
export function dual<Direct extends (...args: never[]) => unknown, Piped>(
  arity: number,
  body: Direct,
): Direct & Piped {
  const call = body as unknown as (...args: unknown[]) => unknown;
  return ((...args: unknown[]) =>
    args.length >= arity
      ? call(...args)
      : (subject: unknown) => call(subject, ...args)) as unknown as Direct & Piped;
}
