import { isGrid } from "./storage/grid.js";

type Body = (...args: never[]) => unknown;

/**
 * Gives `body` both call styles: with all `arity` arguments it runs, and with fewer it waits for its matrix.
 * `Direct` and `Piped` are the two signatures; the body is checked against the first.
 *
 * A shorter call also runs if `hasSubject`, so that the body can say which argument is missing.
 *
 * A piped signature such as `<V extends A, A = V>(value: V)` takes `A` from the matrix when it stands in a pipe, and
 * from its own argument anywhere else. A callback is wrapped in `NoInfer` as a whole so that `() => "wall"` keeps its
 * literal type.
 */
export function dual<Direct extends Body, Piped>(
  arity: number,
  body: Direct,
  hasSubject = (args: unknown[]): boolean => isGrid(args[0]),
): Direct & Piped {
  const call = body as Body as (...args: unknown[]) => unknown;
  return ((...args: unknown[]) =>
    args.length >= arity || hasSubject(args) ? call(...args) : piped(call, ...args)) as never;
}

/** {@link dual} for a body whose second argument can be a matrix too. */
export function dualPair<Direct extends Body, Piped>(arity: number, body: Direct): Direct & Piped {
  return dual<Direct, Piped>(arity, body, (args) => isGrid(args[1]));
}

/**
 * {@link dual} for a body whose last argument is optional. One argument short, a call could be in either style: it is
 * piped only if it starts with what the body takes second, which `isSecond` recognises.
 */
export function dualOptional<Direct extends Body, Piped>(
  arity: number,
  isSecond: (...args: unknown[]) => boolean,
  body: Direct,
): Direct & Piped {
  return dual<Direct, Piped>(arity, body, (args) =>
    args.length === arity - 1 ? !isSecond(...args) : isGrid(args[0]),
  );
}

/** The piped form of `f`, for the hot functions that tell the two styles apart themselves. */
export function piped(f: Body, ...args: unknown[]): (m: unknown) => unknown {
  return (m) => (f as (...args: unknown[]) => unknown)(m, ...args);
}
