import { type Constraint, type Needs, type Value, andThen, map, pure } from "./constraint.js";

type AnyConstraint = Constraint<never, unknown>;

/**
 * Runs `f` on each item, in order, and collects the values.
 *
 * ```ts
 * run(traverse([1, 5, 9], (x) => min(x, 4)), ordNumber); // => [1, 4, 4]
 * ```
 */
export function traverse<T, R, A>(
  items: Iterable<T>,
  f: (item: T, index: number) => Constraint<R, A>,
): Constraint<R, A[]> {
  const list = [...items];
  return andThen(pure(undefined), () => {
    const values: A[] = [];
    const next = (): Constraint<R, A[]> =>
      values.length === list.length ? pure(values) : andThen(f(list[values.length], values.length), keep);
    const keep = (value: A): Constraint<R, A[]> => {
      values.push(value);
      return next();
    };
    return next();
  });
}

/**
 * Runs a tuple, array or record of Constraints, and gives their values in the same shape. Their needs add up.
 *
 * ```ts
 * run(all({ low: min(3, 4), high: max(3, 4) }), ordNumber); // => { low: 3, high: 4 }
 * ```
 */
export function all<Cs extends readonly AnyConstraint[] | [] | { readonly [K in keyof Cs]: AnyConstraint }>(
  constraints: Cs,
): Constraint<
  Needs<Cs extends readonly unknown[] ? Cs[number] : Cs[keyof Cs]>,
  { -readonly [K in keyof Cs]: Value<Cs[K]> }
>;
export function all(constraints: object): AnyConstraint {
  if (Symbol.iterator in constraints) return traverse(constraints as Iterable<AnyConstraint>, (c) => c);
  const fields = Object.entries(constraints as Record<string, AnyConstraint>);
  return map(
    traverse(fields, ([key, c]) => map(c, (value) => [key, value] as const)),
    (entries) => Object.fromEntries(entries),
  );
}
