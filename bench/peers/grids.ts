// One interface over our matrix and its peers, each used as its own documentation advises.
import * as M from "@scope/matrix";
import { freeze, produce } from "immer";
import { List } from "immutable";
import { create } from "mutative";
import { OURS } from "../harness/targets.js";

export interface Write<A> {
  readonly x: number;
  readonly y: number;
  readonly value: A;
}

export interface Grids<G, A> {
  create(rows: A[][]): G;
  get(grid: G, x: number, y: number): A | undefined;
  set(grid: G, x: number, y: number, value: A): G;
  /** Many writes, in the library's own batch mode. */
  edit(grid: G, writes: readonly Write<A>[]): G;
  /** Immer and Mutative have none: their users map and compare the plain arrays. */
  map?(grid: G, f: (value: A) => A): G;
  diff?(a: G, b: G): M.Point[];
}

function ours<A>(): Grids<M.Matrix<A>, A> {
  return {
    create: M.fromList,
    get: (m, x, y) => M.get(m, x, y),
    set: (m, x, y, value) => M.set(m, x, y, value),
    edit: (m, writes) =>
      M.edit(m, (draft) => {
        for (const { x, y, value } of writes) draft.set(x, y, value);
      }),
    map: (m, f) => M.map(m, f),
    diff: (a, b) => M.diff(a, b),
  };
}

function arrays<A>(): Grids<A[][], A> {
  return {
    create: (rows) => rows,
    get: (rows, x, y) => rows[y][x],
    set(rows, x, y, value) {
      const next = rows.slice();
      (next[y] = rows[y].slice())[x] = value;
      return next;
    },
    edit(rows, writes) {
      const next = rows.slice();
      for (const { x, y, value } of writes) {
        if (next[y] === rows[y]) next[y] = rows[y].slice();
        next[y][x] = value;
      }
      return next;
    },
    map(rows, f) {
      const next = new Array<A[]>(rows.length);
      for (let y = 0; y < rows.length; y++) {
        const row = rows[y];
        const mapped = new Array<A>(row.length);
        for (let x = 0; x < row.length; x++) mapped[x] = f(row[x]);
        next[y] = mapped;
      }
      return next;
    },
    diff(a, b) {
      const points: M.Point[] = [];
      for (let y = 0; y < a.length; y++) {
        const before = a[y];
        const after = b[y];
        if (before === after) continue;
        for (let x = 0; x < before.length; x++) if (before[x] !== after[x]) points.push([x, y]);
      }
      return points;
    },
  };
}

function nestedLists<A>(): Grids<List<List<A>>, A> {
  const row = (rows: List<List<A>>, y: number): List<A> => rows.get(y) as List<A>;
  return {
    create: (rows) => List(rows.map((cells) => List(cells))),
    get: (rows, x, y) => row(rows, y).get(x),
    set: (rows, x, y, value) => rows.set(y, row(rows, y).set(x, value)),
    edit: (rows, writes) =>
      rows.withMutations((draft) => {
        for (const { x, y, value } of writes) draft.set(y, row(draft, y).set(x, value));
      }),
    map: (rows, f) => rows.map((cells) => cells.map(f)),
    diff(a, b) {
      const points: M.Point[] = [];
      a.forEach((before, y) => {
        const after = row(b, y);
        if (before === after) return;
        before.forEach((value, x) => {
          if (value !== after.get(x)) points.push([x, y]);
        });
      });
      return points;
    },
  };
}

function flatList<A>(width: number): Grids<List<A>, A> {
  return {
    create: (rows) => List(rows.flat()),
    get: (cells, x, y) => cells.get(y * width + x),
    set: (cells, x, y, value) => cells.set(y * width + x, value),
    edit: (cells, writes) =>
      cells.withMutations((draft) => {
        for (const { x, y, value } of writes) draft.set(y * width + x, value);
      }),
    map: (cells, f) => cells.map(f),
  };
}

function drafts<A>(
  prepare: (rows: A[][]) => A[][],
  change: (rows: A[][], recipe: (draft: A[][]) => void) => A[][],
): Grids<A[][], A> {
  return {
    create: prepare,
    get: (rows, x, y) => rows[y][x],
    set: (rows, x, y, value) =>
      change(rows, (draft) => {
        draft[y][x] = value;
      }),
    edit: (rows, writes) =>
      change(rows, (draft) => {
        for (const { x, y, value } of writes) draft[y][x] = value;
      }),
  };
}

export const ARRAYS = "arrays";
export const IMMUTABLE = ["Immutable nested", "Immutable flat"];

export function grids<A>(width: number): Record<string, Grids<unknown, A>> {
  return {
    [OURS]: ours(),
    [ARRAYS]: arrays(),
    [IMMUTABLE[0]]: nestedLists(),
    [IMMUTABLE[1]]: flatList(width),
    // Frozen beforehand, as Immer's performance tips say.
    Immer: drafts<A>(
      (rows) => freeze(rows, true),
      (rows, recipe) => produce(rows, (draft) => recipe(draft as A[][])),
    ),
    Mutative: drafts<A>(
      (rows) => rows,
      (rows, recipe) => create(rows, (draft) => recipe(draft as A[][])),
    ),
  };
}
