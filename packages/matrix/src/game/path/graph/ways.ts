/** Which moves a search follows: those out of each node, those into it, or both. */
export const FORWARDS = 1;
export const BACKWARDS = 2;
export const BOTH_WAYS = 3;
