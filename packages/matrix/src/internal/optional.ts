// The optional last argument. `map` and `Array.from` pass an index in its place, and an index is not an option.
import { wrongKind } from "./check.js";

/** The argument, or `undefined` if it is an index, or the `false` that `condition && options` gives. */
export function unlessIndex<T>(argument: T): T | undefined {
  return typeof argument === "number" || argument === false ? undefined : argument;
}

const NONE = {};

/** An optional object of options, whose fields are still to be checked. `example` shows some of them. */
export function optionsOf<T extends object>(
  caller: string,
  argument: T | undefined,
  example: string,
): Partial<T> {
  const options: unknown = unlessIndex(argument);
  if (options === undefined) return NONE;
  if (typeof options !== "object" || options === null) throw wrongKind(caller, "options", example, options);
  return options;
}
