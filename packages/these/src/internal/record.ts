import { expected, hasMethod } from "./check.js";

export type Fields = Record<PropertyKey, unknown>;

/** A collection, a promise or a Date does not keep its content in fields, and must not pass for a record. */
export function checkRecord(caller: string, record: unknown): asserts record is Fields {
  const kind = Object.prototype.toString.call(record);
  if (Array.isArray(record)) return;
  if (
    typeof record !== "object" ||
    hasMethod(record, Symbol.iterator) ||
    / (Null|Promise|AsyncGenerator|Date)]/.test(kind)
  )
    throw expected(caller, "a plain object", record, ` ${kind}`);
}

/** Whether `Object.keys` would list a key, if it listed symbols too. */
export function hasField(record: Fields, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(record, key);
}

/** Adds a field, even one such as `__proto__`, for which assigning would do something else. */
export function addField(record: Fields, key: PropertyKey, value: unknown): void {
  if (key in Object.prototype)
    Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
  else record[key] = value;
}
