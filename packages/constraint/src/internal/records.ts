// What the builders share: making one record from another.
import type { Replace, ReplaceMaybe } from "../builder-types.js";
import type { Eq } from "../eq-type.js";
import { type RecordCheck, isObject, wrongKind } from "./check.js";

/** The members of `record`, with `fields` put in. */
export function replace<Old, New>(record: Old, fields: New): Replace<Old, New> {
  return merge(record, fields) as Replace<Old, New>;
}

export function maybeEq<A>(eq: Eq<A>): Eq<A | undefined | null> {
  return { eq: (x, y) => (x == null || y == null ? x == null && y == null : eq.eq(x, y)) };
}

/** Only `eq` is extended: absent values are equal in just one way, but could be ordered or combined in several. */
export function replaceMaybe<Old, New>(record: Old, fields: New): ReplaceMaybe<Old, New> {
  const hasEq = typeof (record as Partial<Eq<never>>).eq === "function";
  return merge(record, { ...(hasEq && maybeEq(record as Eq<never>)), ...fields }) as ReplaceMaybe<Old, New>;
}

/**
 * One record with the fields of both; `second` wins. Spreading would lose what a class instance inherits, such as
 * the `compare` of an `Intl.Collator`, so inherited methods come along, bound to their instance.
 */
export function merge(first: unknown, second: unknown): object {
  return { ...inherited(first), ...(first as object), ...inherited(second), ...(second as object) };
}

function inherited(record: unknown): object {
  if (!isObject(record)) return {};
  const fields: [PropertyKey, unknown][] = [];
  for (let owner = Reflect.getPrototypeOf(record); owner !== null; owner = Reflect.getPrototypeOf(owner)) {
    // Object.prototype, of whichever realm.
    if (Object.hasOwn(owner, "isPrototypeOf")) break;
    for (const key of Reflect.ownKeys(owner)) {
      if (key === "constructor") continue;
      const value: unknown = Reflect.get(record, key);
      fields.push([key, typeof value === "function" ? value.bind(record) : value]);
    }
  }
  return Object.fromEntries(fields);
}

/** The entries of a record of records, each of which must pass `check`. */
export function fieldsOf<S, Field>(caller: string, check: RecordCheck, records: unknown): [keyof S, Field][] {
  // A Map has no fields to see, so under it everything would tie.
  if (!isObject(records) || (Symbol.iterator in records && !Array.isArray(records)))
    throw wrongKind(caller, "an object with a record for each field", records);
  const fields = Object.entries(records);
  for (const [, record] of fields) check(caller, record);
  return fields as [keyof S, Field][];
}
