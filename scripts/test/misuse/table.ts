// How the tables in this folder are written. Each file exports a list of them by default, and misuse.test.ts finds it.
//
// A row is the arguments of one valid call. Each in turn is replaced by values of the wrong kind, which follow from
// the valid one: it is a callback, a list or a record. Numbers and strings are left alone, unless they are marked.
//
//   export default [
//     entry("@scope/matrix", {
//       setMany: [m, points([[0, 0]]), anything("wall")],
//       toText: [also(m, savedJSON), optional(String)],
//       eqMatrix: { args: [eqStrict], use: (eq) => eq.eq(m, m) },
//       ...because("not a function", "empty"),
//     }),
//     methods("Draft", () => draft, { update: [0, 0, (n) => n] }),
//   ];

/** A valid argument, and the wrong ones to try in its place. */
export class Argument {
  constructor(
    readonly valid: unknown,
    readonly wrong: readonly unknown[],
  ) {}
}

export interface Call {
  readonly args: readonly unknown[];
  /** Makes the call, where `f(...args)` is not all of it: `(f, list, ord) => run(f(list), ord)`. */
  call?(f: (...args: unknown[]) => never, ...args: never[]): unknown;
  /** Drives a lazy result. Promises and iterators are driven without it. */
  use?(result: never): unknown;
  /** Other functions that the error may name, such as `run`. */
  readonly or?: readonly string[];
}

/** Arguments; a {@link Call}; a function that makes either afresh; or the reason why nothing can be wrong. */
export type Row = readonly unknown[] | Call | (() => readonly unknown[] | Call) | string;

export interface Table {
  /** An entry's specifier, or the name of an object's type. */
  readonly title: string;
  /** Makes the object whose methods the rows are. An entry has none. */
  readonly make?: () => object;
  readonly rows: Readonly<Record<string, Row>>;
}

/** A row for every export of an entry. */
export const entry = (specifier: string, rows: Table["rows"]): Table => ({ title: specifier, rows });

/** A row for every method of an object, which is made afresh for each call. */
export const methods = (title: string, make: () => object, rows: Table["rows"]): Table => ({
  title,
  make,
  rows,
});

/** Rows for the names that have no wrong arguments, for one reason. */
export const because = (reason: string, ...names: string[]): Table["rows"] =>
  Object.fromEntries(names.map((name) => [name, reason]));

const aFunction = () => 0;

export function argument(value: unknown): Argument {
  if (value instanceof Argument) return value;
  if (typeof value === "function") return only(value, undefined, null, 42, "text", {});
  if (typeof value !== "object" || value === null) return anything(value);
  // A string is a list of its characters, so only a record must refuse one.
  const wrong = [undefined, null, 42, {}, aFunction];
  return only(value, ...wrong, ...(Symbol.iterator in value ? [] : ["text", [42]]));
}

/** Tries just these wrong values. */
export const only = (valid: unknown, ...wrong: unknown[]) => new Argument(valid, wrong);

/** Tries these wrong values as well as the usual ones. */
export function also(value: unknown, ...more: unknown[]) {
  const { valid, wrong } = argument(value);
  return only(valid, ...wrong, ...more);
}

/** An argument that can be any value, such as a cell. */
export const anything = (valid: unknown) => only(valid);

/** An argument that may be `undefined`. */
export function optional(value: unknown) {
  const { valid, wrong } = argument(value);
  return only(valid, ...wrong.filter((other) => other !== undefined));
}

/** An optional record of optional settings; `more` are records with a wrong setting. */
export const options = (valid: object, ...more: unknown[]) => only(valid, 42, "text", true, ...more);

export const text = (valid: string) => only(valid, undefined, null, 42, {}, aFunction);

export const point = (valid: readonly number[]) => also(valid, { x: 0, y: 0 }, "00");

export const points = (valid: Iterable<readonly number[]>) => also(valid, [{ x: 0, y: 0 }], [0, 0], [null]);
