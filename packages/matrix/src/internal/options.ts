// Checks of the optional last argument.
import { wrongKind } from "./check.js";

const NONE = {};

/** An optional object of options, whose fields are still to be checked. The error shows `example` as what to write. */
export function optionsOf<T extends object>(
  caller: string,
  given: T | undefined,
  example: string,
): Partial<T> {
  const options: unknown = given;
  if (options === undefined) return NONE;
  if (typeof options === "object" && options !== null && !(Symbol.iterator in options)) return options;
  throw wrongKind(caller, "options", `an object such as ${example}`, options);
}

/** An option that is on or off. Settings that were read from a file may say so with 1 and 0, or leave it `null`. */
export function flag(caller: string, name: string, value: unknown): boolean {
  if (value === undefined || value === false || value === null || value === 0) return false;
  if (value === true || value === 1) return true;
  throw wrongKind(caller, name, "true or false", value);
}

/** The second argument of a function, unless an array's `map` has called it, with an index and the array. */
export function unlessMapped<T>(second: T | number, third: unknown): T | undefined {
  return typeof second === "number" && Array.isArray(third) ? undefined : (second as T);
}
