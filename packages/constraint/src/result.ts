/** A success or an error, as `eqEither` and `ordEither` read it. */
export type Result<E, A> =
  { readonly ok: true; readonly value: A } | { readonly ok: false; readonly error: E };
