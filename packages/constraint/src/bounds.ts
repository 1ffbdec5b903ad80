/**
 * Tells `scan` which keys to read, or `removeRange` which to remove. A key must pass every bound that you give.
 * "Greater" and "less" follow the Ord, so they swap for a reversed one. `scan` ignores a bound that is `undefined`, but
 * for `removeRange` that is an error.
 */
export interface Bounds<K> {
  /** Only keys greater than this one. */
  readonly gt?: K | undefined;
  /** Only keys greater than or equal to this one. */
  readonly gte?: K | undefined;
  /** Only keys less than this one. */
  readonly lt?: K | undefined;
  /** Only keys less than or equal to this one. */
  readonly lte?: K | undefined;
  /** If `true`, `scan` reads from the highest key to the lowest. */
  readonly reverse?: boolean | undefined;
}
