import { dual } from "./internal/dual.js";
import { merge } from "./internal/records.js";
import { AND_THEN, ASKS, LOCAL, MAP, Step, evaluate } from "./internal/step.js";

/** An `A` that needs a record `R`. Nothing happens until {@link run} supplies one, which it may do many times. */
export interface Constraint<in R, out A> {
  /** Carries the types for the compiler; it has no value at run time. */
  readonly "~constraint": (record: R) => A;
  /** Lets {@link gen} take the value with `yield*`. */
  [Symbol.iterator](): Iterator<Constraint<R, unknown>, A, unknown>;
}

/** Everything that a Constraint, or a union of them, needs. */
export type Needs<C> = [C] extends [Constraint<infer R, unknown>] ? R : never;

/** The value that a Constraint gives. */
export type Value<C> = C extends Constraint<never, infer A> ? A : never;

// The one place where an untyped step takes on the types that its caller declares.
const constraint = (step: Step): never => step as never;

/**
 * Asks for the whole record.
 *
 * ```ts
 * const smaller = <A>(x: A, y: A) => map(ask<Ord<A>>(), (ord) => (ord.compare(x, y) < 0 ? x : y));
 * run(smaller(3, 4), ordNumber); // => 3
 * ```
 */
export function ask<R>(): Constraint<R, R> {
  return asks((record: R) => record);
}

/** Asks for the record, and gives what `f` makes of it. */
export function asks<R, A>(f: (record: R) => A): Constraint<R, A> {
  return constraint(new Step(ASKS, f));
}

/** A value that needs nothing. */
export function pure<A>(value: A): Constraint<unknown, A> {
  return asks(() => value);
}

/** Changes the value; the needs stay the same. */
export const map = /* @__PURE__ */ dual<
  <R, A, B>(c: Constraint<R, A>, f: (value: A) => B) => Constraint<R, B>,
  <A, B>(f: (value: A) => B) => <R>(c: Constraint<R, A>) => Constraint<R, B>
>(2, (c, f) => constraint(new Step(MAP, f, c)));

/**
 * Goes on with a Constraint made from the value. Their needs add up.
 *
 * ```ts
 * const twiceTheLeast = andThen(min(3, 4), (least) => concat(least, least));
 * run(twiceTheLeast, { ...ordNumber, ...monoidSum }); // => 6
 * ```
 */
export const andThen = /* @__PURE__ */ dual<
  <R1, A, R2, B>(c: Constraint<R1, A>, f: (value: A) => Constraint<R2, B>) => Constraint<R1 & R2, B>,
  <A, R2, B>(f: (value: A) => Constraint<R2, B>) => <R1>(c: Constraint<R1, A>) => Constraint<R1 & R2, B>
>(2, (c, f) => constraint(new Step(AND_THEN, f, c)));

/** Applies the function in one Constraint to the value in another. Their needs add up. */
export const ap = /* @__PURE__ */ dual<
  <R1, R2, A, B>(cf: Constraint<R1, (value: A) => B>, ca: Constraint<R2, A>) => Constraint<R1 & R2, B>,
  <R2, A>(ca: Constraint<R2, A>) => <R1, B>(cf: Constraint<R1, (value: A) => B>) => Constraint<R1 & R2, B>
>(2, (cf, ca) => andThen(cf, (f) => map(ca, f)));

/**
 * Runs `c` with a record made from the outer one.
 *
 * ```ts
 * const largest = local(min(3, 4), (ord: Ord<number>) => ordReverse(ord));
 * run(largest, ordNumber); // => 4
 * ```
 */
export const local = /* @__PURE__ */ dual<
  <Inner, A, Outer = Inner>(c: Constraint<Inner, A>, f: (record: Outer) => Inner) => Constraint<Outer, A>,
  <Inner, Outer = Inner>(f: (record: Outer) => Inner) => <A>(c: Constraint<Inner, A>) => Constraint<Outer, A>
>(2, (c, f) => constraint(new Step(LOCAL, f, c)));

/**
 * Supplies part of the record; the rest stays in the type. Where both have a field, `part` wins.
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
>(2, (c, part) => constraint(new Step(LOCAL, (rest) => merge(rest, part), c)));

/**
 * Supplies the record and gives the value. Extra fields are fine; a missing one does not compile.
 *
 * ```ts
 * run(min("b", "a"), ordString); // => "a"
 * ```
 */
export const run = /* @__PURE__ */ dual<
  // The second half of the union lets an object literal have extra fields.
  <R, A>(c: Constraint<R, A>, record: NoInfer<R | (R & Record<string, unknown>)>) => A,
  <R>(record: R) => <A>(c: Constraint<R, A>) => A
>(2, (c, record) => evaluate(c, record) as never);

/**
 * {@link run}, with the record first. `with` is a reserved word, so reach it through a namespace import.
 *
 * ```ts
 * import * as C from "@scope/constraint";
 *
 * pipe(sort(["z", "ä"]), C.with(new Intl.Collator("de"))); // => ["ä", "z"]
 * ```
 */
export function withRecord<R>(record: R): <A>(c: Constraint<R, A>) => A {
  return run(record);
}

/**
 * {@link andThen} in straight-line code: `yield*` gives a Constraint's value and adds its needs. The body starts
 * afresh on each run, and an error in a yielded Constraint reaches its `catch` and `finally` blocks.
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
  const start = (): unknown => {
    const steps = body();
    const follow = (result: IteratorResult<C, A>): unknown =>
      result.done ? pure(result.value) : new Step(AND_THEN, resume, result.value, rescue);
    const resume = (value?: unknown): unknown => follow(steps.next(value));
    const rescue = (error: unknown): unknown => follow(steps.throw(error));
    return resume();
  };
  return constraint(new Step(AND_THEN, start, pure(undefined)));
}
