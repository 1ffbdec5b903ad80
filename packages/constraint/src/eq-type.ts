/** A record that tells whether two values are equal. */
export interface Eq<in A> {
  /** Returns `true` if `x` equals `y`. */
  readonly eq: (x: A, y: A) => boolean;
}
