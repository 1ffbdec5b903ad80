/** A success with a value, or an error. `eqEither` and `ordEither` compare values of this shape. */
export type Result<E, A> =
  { readonly ok: true; readonly value: A } | { readonly ok: false; readonly error: E };
