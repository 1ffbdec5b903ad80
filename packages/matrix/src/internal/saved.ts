// JSON writes `undefined`, `NaN` and the infinities as `null`. So what we save or send names them beside the `null`.
import type { Cell, MatrixJSON } from "../types.js";

type Name = keyof NonNullable<MatrixJSON<unknown>["nullMeans"]>;

function lostInJSON(value: unknown): boolean {
  return typeof value === "number" ? !Number.isFinite(value) : value === undefined;
}

/** The value that has this name, or `null` if it is not one of the four names. */
export function valueNamed(name: unknown): number | undefined | null {
  if (name === "undefined") return undefined;
  return name === "NaN" || name === "Infinity" || name === "-Infinity" ? Number(name) : null;
}

/** Row-major cells as they are saved, with a note of those that JSON will write as `null`. */
export function savedForm<A>(width: number, height: number, cells: readonly A[]): MatrixJSON<A> {
  let nullMeans: Partial<Record<Name, number[]>> | undefined;
  for (let index = 0; index < cells.length; index++) {
    const value = cells[index];
    if (lostInJSON(value)) ((nullMeans ??= {})[String(value) as Name] ??= []).push(index);
  }
  return nullMeans ? { width, height, cells, nullMeans } : { width, height, cells };
}

function cellToJSON(this: Cell<unknown>): readonly unknown[] {
  return lostInJSON(this[2]) ? [this[0], this[1], null, String(this[2])] : this;
}

/**
 * Makes JSON write a Cell as `[x, y, null, "NaN"]` if it would lose the value. The method is on the Cell, and not on its
 * list, so that lists can be filtered and joined. It is not enumerable, so the Cell still equals a plain one.
 */
export function sendable<A>(cell: Cell<A>): Cell<A> {
  return lostInJSON(cell[2]) ? Object.defineProperty(cell, "toJSON", { value: cellToJSON }) : cell;
}

/** The value of a Cell that may have been {@link sendable}, and come through JSON. */
export function received<A>(cell: Cell<A>): A {
  return cell[2] === null ? (valueNamed((cell as readonly unknown[])[3]) as A) : cell[2];
}
