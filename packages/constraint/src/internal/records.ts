/** The record `Old` with the fields of `New` put in. It is just `New` when nothing else is left. */
export type Replace<Old, New> = [Exclude<keyof Old, keyof New>] extends [never]
  ? New
  : Omit<Old, keyof New> & New;

/** The own fields of `record`, with `fields` put in. */
export function replace<Old, New>(record: Old, fields: New): Replace<Old, New> {
  return { ...record, ...fields };
}

/**
 * One record with the fields of both; `second` wins. Spreading would lose what a class instance inherits, such as
 * the `compare` of an `Intl.Collator`, so inherited methods come along, bound to their instance.
 */
export function merge(first: unknown, second: unknown): object {
  return { ...inherited(first), ...(first as object), ...inherited(second), ...(second as object) };
}

function inherited(record: unknown): object {
  if (typeof record !== "object" || record === null) return {};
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

/** `Object.entries`, with the types that a record of records needs. */
export function fieldsOf<S, Field>(record: { readonly [K in keyof S]: unknown }): [keyof S, Field][] {
  return Object.entries(record) as [keyof S, Field][];
}
