/** The most cells, and the longest side: 8192×8192. */
export const MAX_CELLS = 2 ** 26;

/** The most rows or columns that are listed for a matrix with no cells, whose saved form is a few bytes at any size. */
export const MAX_EMPTY_LINES = 2 ** 20;

/** The most points or Cells in a result: those of a 4096×4096 map, which fit in a heap of 2 GB. */
export const MAX_LISTED = 2 ** 24;
