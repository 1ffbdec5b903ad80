import { isThese } from "./fold.js";

/**
 * Gives `body` both call styles: with all `arity` arguments it runs, and with fewer it waits for its subject.
 * `Direct` and `Piped` are the two signatures; the body is checked against the first.
 *
 * A short call that has its subject already is a mistake. It runs too, so that the body reports what is missing.
 */
export function dual<Direct extends (...args: never[]) => unknown, Piped>(
  arity: number,
  body: Direct,
  hasSubject = (args: unknown[]) => isThese(args[0]),
): Direct & Piped {
  const call = body as unknown as (...args: unknown[]) => unknown;
  return ((...args: unknown[]) =>
    args.length >= arity || hasSubject(args)
      ? call(...args)
      : (subject: unknown) => call(subject, ...args)) as unknown as Direct & Piped;
}
