import type { Constraint, Needs } from "./constraint-type.js";
import { checkFunction, isObject, wrongKind } from "./internal/check.js";
import { dual } from "./internal/dual.js";
import { AND_THEN, ASKS, LOCAL, MAP, type Op } from "./internal/op.js";
import { merge } from "./internal/records.js";
import { Step, checkStep, evaluate } from "./internal/step.js";

// The one place where an untyped step takes on the types that its caller declares.
const constraint = (step: Step): never => step as never;

function following(caller: string, op: Op, source: unknown, f: (input: never) => unknown): never {
  checkStep(caller, source);
  checkFunction(caller, f);
  return constraint(new Step(op, f, source));
}

/**
 * Makes a Constraint whose value is the record that it is run with.
 *
 * ```ts
 * const smaller = <A>(x: A, y: A) => map(ask<Ord<A>>(), (ord) => (ord.compare(x, y) < 0 ? x : y));
 * run(smaller(3, 4), ordNumber); // => 3
 * ```
 */
export function ask<R>(): Constraint<R, R> {
  return asks((record: R) => record);
}

/**
 * Makes a Constraint that calls `f` with the record, and gives the result.
 *
 * ```ts
 * run(asks((config: { width: number }) => config.width * 2), { width: 4 }); // => 8
 * ```
 */
export function asks<R, A>(f: (record: R) => A): Constraint<R, A> {
  checkFunction("Constraint.asks", f);
  return constraint(new Step(ASKS, f));
}

/**
 * Makes a Constraint that always gives `value`, and needs nothing.
 *
 * ```ts
 * run(pure(7), {}); // => 7
 * ```
 */
export function pure<A>(value: A): Constraint<unknown, A> {
  return asks(() => value);
}

/**
 * Changes the value of a Constraint with `f`. The result needs the same record.
 *
 * ```ts
 * run(map(max(3, 4), (n) => n * 10), ordNumber); // => 40
 * ```
 */
export const map = /* @__PURE__ */ dual<
  <R, A, B>(c: Constraint<R, A>, f: (value: A) => B) => Constraint<R, B>,
  <A, B>(f: (value: A) => B) => <R>(c: Constraint<R, A>) => Constraint<R, B>
>(2, (c, f) => following("Constraint.map", MAP, c, f));

/**
 * Runs one Constraint after another: `f` gets the value of the first, and returns the second. The result needs a record
 * that suits both.
 *
 * ```ts
 * const twiceTheLeast = andThen(min(3, 4), (least) => concat(least, least));
 * run(twiceTheLeast, { ...ordNumber, ...monoidSum }); // => 6
 * ```
 */
export const andThen = /* @__PURE__ */ dual<
  <R1, A, R2, B>(c: Constraint<R1, A>, f: (value: A) => Constraint<R2, B>) => Constraint<R1 & R2, B>,
  <A, R2, B>(f: (value: A) => Constraint<R2, B>) => <R1>(c: Constraint<R1, A>) => Constraint<R1 & R2, B>
>(2, (c, f) => following("Constraint.andThen", AND_THEN, c, f));

/**
 * Calls the function that one Constraint gives with the value that another gives. The result needs a record that suits
 * both.
 *
 * ```ts
 * run(ap(pure((n: number) => n + 1), max(3, 4)), ordNumber); // => 5
 * ```
 */
export const ap = /* @__PURE__ */ dual<
  <R1, R2, A, B>(cf: Constraint<R1, (value: A) => B>, ca: Constraint<R2, A>) => Constraint<R1 & R2, B>,
  <R2, A>(ca: Constraint<R2, A>) => <R1, B>(cf: Constraint<R1, (value: A) => B>) => Constraint<R1 & R2, B>
>(2, (cf, ca) => {
  const caller = "Constraint.ap";
  checkStep(caller, ca);
  return following(caller, AND_THEN, cf, (f) => following(caller, MAP, ca, f));
});

/**
 * Runs `c` with a different record, which `f` makes from the outer record.
 *
 * ```ts
 * const largest = local(min(3, 4), (ord: Ord<number>) => ordReverse(ord));
 * run(largest, ordNumber); // => 4
 * ```
 */
export const local = /* @__PURE__ */ dual<
  <Inner, A, Outer = Inner>(c: Constraint<Inner, A>, f: (record: Outer) => Inner) => Constraint<Outer, A>,
  <Inner, Outer = Inner>(f: (record: Outer) => Inner) => <A>(c: Constraint<Inner, A>) => Constraint<Outer, A>
>(2, (c, f) => following("Constraint.local", LOCAL, c, f));

/**
 * Gives a Constraint part of its record now. The result needs only the remaining fields. If a later record has a field
 * of the same name, the one in `part` is used.
 *
 * ```ts
 * const needsOnlyMonoid = provide(all([min(3, 4), concat(3, 4)]), ordNumber);
 * run(needsOnlyMonoid, monoidProduct); // => [3, 12]
 * ```
 */
export const provide = /* @__PURE__ */ dual<
  <R, A, Part extends Partial<R>>(c: Constraint<R, A>, part: Part) => Constraint<Omit<R, keyof Part>, A>,
  <Part>(
    part: Part,
  ) => <R, A>(
    c: Constraint<R, A> & NoInfer<Constraint<Part & Omit<R, keyof Part>, unknown>>,
  ) => Constraint<Omit<R, keyof Part>, A>
>(2, (c, part: unknown) => {
  // A function is a record too, if it has fields.
  if (typeof part === "function" ? Object.keys(part).length === 0 : !isObject(part))
    throw wrongKind("Constraint.provide", "a record", part);
  return following("Constraint.provide", LOCAL, c, (rest) => merge(rest, part));
});

/**
 * Runs a Constraint with a record, and returns its value. The record may have extra fields. A missing field is a
 * compile error.
 *
 * ```ts
 * run(min("b", "a"), ordString); // => "a"
 * ```
 *
 * @param c The calculation, such as the result of `sort`.
 * @param record What it needs, such as an Ord.
 */
export const run = /* @__PURE__ */ dual<
  // The second half of the union lets an object literal have extra fields.
  <R, A>(c: Constraint<R, A>, record: NoInfer<R | (R & Record<string, unknown>)>) => A,
  <R>(record: R) => <A>(c: Constraint<R, A>) => A
>(2, evaluate as never);

/**
 * The same as {@link run}, but takes the record first. `with` is a reserved word in JavaScript, so import the package
 * with `import * as C`, and write `C.with`.
 *
 * ```ts
 * import * as C from "@scope/constraint";
 *
 * pipe(sort(["z", "ä"]), C.with(new Intl.Collator("de"))); // => ["ä", "z"]
 * ```
 */
export function withRecord<R>(record: R): <A>(c: Constraint<R, A>) => A {
  return (c) => {
    checkStep("Constraint.with", c);
    return evaluate(c, record) as never;
  };
}

function checkGenerator(steps: unknown): void {
  if (!isObject(steps) || !("next" in steps) || Symbol.asyncIterator in steps)
    throw wrongKind("Constraint.gen", "a generator from a function* that is not async", steps);
}

/**
 * Combines Constraints in a generator function, where `yield*` gives you the value of each. The result needs a record
 * that suits all of them.
 *
 * The function starts from the beginning on each run. If a Constraint throws, your `catch` and `finally` blocks run as
 * usual.
 *
 * ```ts
 * const total = gen(function* () {
 *   const low = yield* min(3, 4);
 *   return yield* concat(low, 10);
 * });
 * run(total, { ...ordNumber, ...monoidSum }); // => 13
 * ```
 */
export function gen<C extends Constraint<never, unknown>, A>(
  body: () => Generator<C, A, unknown>,
): Constraint<Needs<C>, A> {
  checkFunction("Constraint.gen", body);
  const start = (): unknown => {
    const steps = body();
    checkGenerator(steps);
    const follow = (result: IteratorResult<C, A>): unknown =>
      result.done ? pure(result.value) : new Step(AND_THEN, resume, result.value, rescue);
    const resume = (value?: unknown): unknown => follow(steps.next(value));
    const rescue = (error: unknown): unknown => follow(steps.throw(error));
    return resume();
  };
  return constraint(new Step(AND_THEN, start, pure(undefined)));
}
