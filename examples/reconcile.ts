// Two versions of a keyed list, sorted into added, removed and changed by one outer join.
import { eqStructural } from "@scope/constraint";
import { alignBy, partition } from "@scope/these";

export interface Reconciled<T> {
  readonly added: T[];
  readonly removed: T[];
  readonly changed: (readonly [before: T, after: T])[];
}

export function reconcile<T>(
  before: Iterable<T>,
  after: Iterable<T>,
  key: (item: T) => unknown,
): Reconciled<T> {
  const { onlyLeft, onlyRight, both } = partition(alignBy(before, after, key, key).values());
  return {
    added: onlyRight,
    removed: onlyLeft,
    changed: both.filter(([old, now]) => !eqStructural.eq(old, now)),
  };
}
