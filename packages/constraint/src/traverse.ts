import type { Constraint, Needs, Value } from "./constraint-type.js";
import { andThen, map, pure } from "./constraint.js";
import { checkFunction, isObject, listOf, wrongKind } from "./internal/check.js";
import { checkStep, isStep } from "./internal/step.js";

type AnyConstraint = Constraint<never, unknown>;

/**
 * Makes a Constraint for each item with `f`, and collects their values in an array, in order.
 *
 * ```ts
 * run(traverse([1, 5, 9], (x) => min(x, 4)), ordNumber); // => [1, 4, 4]
 * ```
 */
export function traverse<T, R, A>(
  items: Iterable<T>,
  f: (item: T, index: number) => Constraint<R, A>,
): Constraint<R, A[]> {
  const list = listOf("Constraint.traverse", items);
  checkFunction("Constraint.traverse", f);
  return andThen(pure(undefined), () => {
    const values: A[] = [];
    const next = (): Constraint<R, A[]> => {
      if (values.length === list.length) return pure(values);
      const c = f(list[values.length], values.length);
      checkStep("Constraint.traverse", c);
      return andThen(c, keep);
    };
    const keep = (value: A): Constraint<R, A[]> => {
      values.push(value);
      return next();
    };
    return next();
  });
}

/**
 * Combines an array or an object of Constraints into one, which gives an array or an object of their values. It needs a
 * record that suits all of them.
 *
 * ```ts
 * run(all({ low: min(3, 4), high: max(3, 4) }), ordNumber); // => { low: 3, high: 4 }
 * ```
 */
export function all<
  Cs extends
    readonly Constraint<never, unknown>[] | [] | { readonly [K in keyof Cs]: Constraint<never, unknown> },
>(
  constraints: Cs,
): Constraint<
  Needs<Cs extends readonly unknown[] ? Cs[number] : Cs[keyof Cs]>,
  { -readonly [K in keyof Cs]: Value<Cs[K]> }
>;
export function all(constraints: object): AnyConstraint {
  const caller = "Constraint.all";
  if (!isObject(constraints) || isStep(constraints))
    throw wrongKind(caller, "an array or a record of Constraints", constraints);
  const keys = Symbol.iterator in constraints ? undefined : Object.keys(constraints);
  const list = listOf(caller, (keys ? Object.values(constraints) : constraints) as Iterable<AnyConstraint>);
  for (const c of list) checkStep(caller, c);
  const values = traverse(list, (c) => c);
  return keys ? map(values, (found) => Object.fromEntries(keys.map((key, i) => [key, found[i]]))) : values;
}
