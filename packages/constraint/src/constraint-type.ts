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
