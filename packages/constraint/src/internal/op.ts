// Copies of the package run each other's steps, so these numbers keep their meaning for good.
/** The value is `f(record)`. */
export const ASKS = 1;
/** The value is `f(value of source)`. */
export const MAP = 2;
/** Goes on with the step `f(value of source)`. */
export const AND_THEN = 3;
/** Runs `source` with the record `f(record)`. */
export const LOCAL = 4;

export type Op = typeof ASKS | typeof MAP | typeof AND_THEN | typeof LOCAL;
