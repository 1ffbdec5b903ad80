import { isGrid } from "./storage/grid.js";

/**
 * Gives `body` both call styles: with all `arity` arguments it runs, and with fewer it waits for its matrix.
 * `Direct` and `Piped` are the two signatures; the body is checked against the first.
 *
 * A piped signature such as `<V extends A, A = V>(value: V)` takes `A` from the matrix when it stands in a pipe, and
 * from its own argument anywhere else. A callback is wrapped in `NoInfer` as a whole so that `() => "wall"` keeps its
 * literal type.
 */
export function dual<Direct extends (...args: never[]) => unknown, Piped>(
  arity: number,
  body: Direct,
): Direct & Piped {
  return dispatch((args) => args.length >= arity, body);
}

/**
 * {@link dual} for a body whose last argument is optional. One argument short, it runs if the first is a matrix.
 */
export function dualOptional<Direct extends (...args: never[]) => unknown, Piped>(
  arity: number,
  body: Direct,
): Direct & Piped {
  return dispatch((args) => args.length >= arity || isGrid(args[0]), body);
}

function dispatch(isDirect: (args: unknown[]) => boolean, body: (...args: never[]) => unknown): never {
  const call = body as (...args: unknown[]) => unknown;
  return ((...args: unknown[]) => (isDirect(args) ? call(...args) : piped(call, ...args))) as never;
}

/** The piped form of `f`, for the hot functions that tell the two styles apart themselves. */
export function piped(f: (...args: never[]) => unknown, ...args: unknown[]): (m: unknown) => unknown {
  return (m) => (f as (...args: unknown[]) => unknown)(m, ...args);
}
