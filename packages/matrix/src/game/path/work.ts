/**
 * The effort that all pathfinders have spent, in the units of `tuning.ts`. Searches share out their time by it, and tests
 * read it to check that a query's time does not follow the size of the map. No answer depends on it.
 */
export const work = { effort: 0 };
