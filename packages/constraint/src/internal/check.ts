// Checks of arguments, for callers that no compiler has checked.
import type { Result } from "../result.js";
import { describe } from "./describe.js";

export function wrongKind(caller: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${caller}: expected ${expected}, got ${describe(value)}`);
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** A Date of any realm. */
export function isDate(value: unknown): value is Date {
  return typeof (value as Partial<Date> | undefined)?.getTime === "function";
}

export function checkFunction(caller: string, f: unknown): void {
  if (typeof f !== "function") throw wrongKind(caller, "a function", f);
}

export function checkNumber(caller: string, n: unknown): void {
  if (typeof n !== "number") throw wrongKind(caller, "a number", n);
}

/** Throws unless `record` is the kind of record that its name says. */
export type RecordCheck = (caller: string, record: unknown) => void;

type Members = Partial<Record<"eq" | "compare" | "concat", unknown>> | undefined;

export function needsEq(caller: string, record: unknown): void {
  if (typeof (record as Members)?.eq !== "function")
    throw wrongKind(caller, "an Eq, which is { eq }", record);
}

export function needsOrd(caller: string, record: unknown): void {
  if (typeof (record as Members)?.compare !== "function")
    throw wrongKind(caller, "an Ord, which is { compare }", record);
}

export function needsSemigroup(caller: string, record: unknown): void {
  // Strings and arrays have a `concat` of their own.
  if (
    typeof (record as Members)?.concat !== "function" ||
    typeof record === "string" ||
    Array.isArray(record)
  )
    throw wrongKind(caller, "a Semigroup, which is { concat }", record);
}

export function needsMonoid(caller: string, record: unknown): void {
  needsSemigroup(caller, record);
  if (!("identity" in (record as object)))
    throw wrongKind(caller, "a Monoid, which is { concat, identity }", record);
}

/** Anything with a length will do, such as a typed array. */
export function checkList(caller: string, list: unknown): void {
  if (
    typeof (list as Partial<ArrayLike<unknown>> | undefined)?.length !== "number" ||
    typeof list === "function"
  )
    throw wrongKind(caller, "an array", list);
}

export function checkResult(caller: string, result: unknown): void {
  if (typeof (result as Partial<Result<unknown, unknown>> | undefined)?.ok !== "boolean")
    throw wrongKind(caller, "a Result, which is { ok: true, value } or { ok: false, error }", result);
}

/** A field of an object, or one that a primitive has, such as a string's length. */
export function fieldOf<S>(caller: string, value: S, key: keyof S): unknown {
  if (!isObject(value) && !(key in Object(value))) throw wrongKind(caller, "an object", value);
  return value[key];
}

/** A little further, V8 aborts the process rather than grow an array. */
const MAX_ITEMS = 100_000_000;

export function forEachItem<A>(caller: string, items: Iterable<A>, visit: (item: A) => unknown): void {
  if (typeof (items as Partial<Iterable<A>> | undefined)?.[Symbol.iterator] !== "function")
    throw wrongKind(caller, "an array or another iterable", items);
  if (Array.isArray(items)) {
    for (let i = 0; i < items.length; i++) visit(items[i] as A);
    return;
  }
  let count = 0;
  for (const item of items) {
    if (++count > MAX_ITEMS)
      throw new RangeError(`${caller}: got more than ${MAX_ITEMS} items; does the iterable end?`);
    visit(item);
  }
}

/** A copy of the items. */
export function listOf<A>(caller: string, items: Iterable<A>): A[] {
  if (Array.isArray(items)) return [...(items as A[])];
  const list: A[] = [];
  forEachItem(caller, items, (item) => list.push(item));
  return list;
}
