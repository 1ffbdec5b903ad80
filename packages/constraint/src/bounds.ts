/** Which keys `scan` gives, and in which direction. A bound that is `undefined` is no bound; all the others apply. */
export interface Bounds<K> {
  /** Keys above this one. */
  readonly gt?: K | undefined;
  /** This key, and those above. */
  readonly gte?: K | undefined;
  /** Keys below this one. */
  readonly lt?: K | undefined;
  /** This key, and those below. */
  readonly lte?: K | undefined;
  /** From the highest key down. */
  readonly reverse?: boolean | undefined;
}
