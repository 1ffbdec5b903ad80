/**
 * A calculation that needs a record of type `R`, such as an Ord, and gives a value of type `A`. Nothing happens until
 * you pass it to {@link run} with a record. You can run it many times.
 */
export interface Constraint<in R, out A> {
  /** Only for the compiler, which reads the types from it. It does not exist at run time. */
  readonly "~constraint": (record: R) => A;
  /** Lets you use `yield*` on a Constraint inside {@link gen}. */
  [Symbol.iterator](): Iterator<Constraint<R, unknown>, A, unknown>;
}

/** The type of the record that a Constraint needs. For a union of Constraints, it has what all of them need. */
export type Needs<C> = [C] extends [Constraint<infer R, unknown>] ? R : never;

/** The type of the value that a Constraint gives. */
export type Value<C> = C extends Constraint<never, infer A> ? A : never;
