// Checks of arguments, for callers in plain JavaScript. `caller` is a full name, such as "These.align".
import { describe } from "./describe.js";

export function expected(caller: string, what: string, value: unknown, hint = ""): TypeError {
  return new TypeError(`${caller}: expected ${what}, got ${describe(value)}${hint}`);
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

export function hasMethod(value: unknown, name: PropertyKey): boolean {
  return typeof (value as Record<PropertyKey, unknown> | undefined)?.[name] === "function";
}

export function checkFunctions(caller: string, ...values: unknown[]): void {
  for (const value of values) if (typeof value !== "function") throw expected(caller, "a function", value);
}

export function checkMethod(caller: string, name: string, ...records: unknown[]): void {
  for (const record of records)
    // A string and an array have a `concat` too.
    if (!hasMethod(record, name) || (name === "concat" && hasMethod(record, "slice")))
      throw expected(caller, `an object with ${name}()`, record);
}

export function checkIterables(caller: string, ...values: unknown[]): void {
  for (const value of values)
    if (!hasMethod(value, Symbol.iterator)) throw expected(caller, "an iterable", value);
}
