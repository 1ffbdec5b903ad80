// A key often turns out to be `undefined`, as `picked[0]` does when nothing is picked. An Ord that refuses such a key
// cannot have let it in, so to look for it is no mistake: it is not there.

/**
 * A ready-made Ord's refusal to compare a missing value with one that is there. It is known by its words, so that it
 * needs no class in every bundle, and so that an Ord from another copy of the package counts too.
 */
const ONE_IS_MISSING = /: cannot compare (?!(null|undefined) with (null|undefined);).*; use ordMaybe$/s;

/** Rethrows an error from the search for `key`, unless the cause is that the key, or a part of it, is missing. */
export function rethrowUnlessMissing(error: unknown, key: unknown): void {
  if (key != null && !(error instanceof TypeError && ONE_IS_MISSING.test(error.message))) throw error;
}

/** What `search` gives, or `undefined` for a missing key. The fastest lookups avoid this closure, and catch for themselves. */
export function unlessMissing<A>(key: unknown, search: () => A): A | undefined {
  try {
    return search();
  } catch (error) {
    rethrowUnlessMissing(error, key);
    return undefined;
  }
}
