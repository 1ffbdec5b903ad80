// A key often turns out to be `undefined`, as `picked[0]` does when nothing is picked. An Ord that refuses such a key
// cannot have let it in, so to look for it is no mistake: it is not there.

/** What `search` gives, or `undefined` for a missing key. The fastest lookups avoid this closure, and catch for themselves. */
export function unlessMissing<A>(key: unknown, search: () => A): A | undefined {
  try {
    return search();
  } catch (error) {
    if (key != null) throw error;
    return undefined;
  }
}
