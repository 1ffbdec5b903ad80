import type { MatrixJSON } from "../types.js";

type Name = keyof NonNullable<MatrixJSON<unknown>["nullMeans"]>;

/** Row-major cells as they are saved, with a note of those that JSON will write as `null`. */
export function savedForm<A>(width: number, height: number, cells: readonly A[]): MatrixJSON<A> {
  let nullMeans: Partial<Record<Name, number[]>> | undefined;
  for (let index = 0; index < cells.length; index++) {
    const value = cells[index];
    if (typeof value === "number" ? Number.isFinite(value) : value !== undefined) continue;
    ((nullMeans ??= {})[String(value) as Name] ??= []).push(index);
  }
  return nullMeans ? { width, height, cells, nullMeans } : { width, height, cells };
}
