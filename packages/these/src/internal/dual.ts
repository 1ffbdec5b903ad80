/**
 * Gives `body` both call styles: with all `arity` arguments it runs, and with fewer it waits for its subject.
 * `Direct` and `Piped` are the two signatures; the body is checked against the first.
 *
 * Constraint has the same helper; this package has a copy so that it depends on nothing.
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
