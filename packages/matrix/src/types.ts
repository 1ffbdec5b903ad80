/**
 * An immutable, rectangular grid of values. `x` is the column and `y` is the row, counted from 0 at the top left. A
 * `for…of` loop over it gives the values row by row.
 */
export interface Matrix<out A> extends Iterable<A> {
  /** Holds the type of the cells for TypeScript. It does not exist at run time. */
  readonly "~matrix": A;
  /** Lets `JSON.stringify` save the matrix. */
  toJSON(): MatrixJSON<A>;
}

/** A position, as `[x, y]`. */
export type Point = readonly [x: number, y: number];

/** A position and the value there, as `[x, y, value]`. */
export type Cell<A> = readonly [x: number, y: number, value: A];

/** A Point or a Cell. Every function that takes a position also accepts a Cell, and ignores its value. */
export type PointLike = Point | Cell<unknown>;

/** The matrix that the callback of `edit` writes to. It works only until the callback returns. */
export interface Draft<A> {
  /** Gives the value at a position, including the writes so far, or `undefined` if the position is outside. */
  readonly get: (x: number, y: number) => A | undefined;
  /** Writes a value. It does nothing if the position is outside. */
  readonly set: (x: number, y: number, value: A) => void;
  /** Writes the result of calling `f` with the old value. It does nothing if the position is outside. */
  readonly update: (x: number, y: number, f: (value: A) => A) => void;
}

/** The saved form of a matrix. Every future version will be able to load it. */
export interface MatrixJSON<out A> {
  readonly width: number;
  readonly height: number;
  /** Every value, row by row. */
  readonly cells: readonly A[];
  /**
   * Where `cells` has values that JSON writes as `null`, such as `{ Infinity: [2, 5] }`. A matrix with no such value
   * lacks this field.
   */
  readonly nullMeans?: Readonly<
    Partial<Record<"Infinity" | "-Infinity" | "NaN" | "undefined", readonly number[]>>
  >;
}
