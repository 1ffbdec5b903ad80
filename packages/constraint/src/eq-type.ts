/** How to tell whether two values are equal. */
export interface Eq<in A> {
  /** Whether `x` equals `y`. */
  readonly eq: (x: A, y: A) => boolean;
}
