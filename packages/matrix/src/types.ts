/**
 * An immutable, rectangular grid. `x` is the column and `y` the row, from the top left. It iterates over its values
 * in row-major order.
 */
export interface Matrix<out A> extends Iterable<A> {
  /** Carries the type for the compiler; it has no value at run time. */
  readonly "~matrix": A;
  /** Lets `JSON.stringify` write the saved-game format. */
  toJSON(): MatrixJSON<A>;
}

/** A position: column, then row. */
export type Point = readonly [x: number, y: number];

/** A position and the value there. */
export type Cell<A> = readonly [x: number, y: number, value: A];

/** Where a position is taken, a Cell does as well as a Point. Its value is ignored. */
export type PointLike = Point | Cell<unknown>;

/**
 * The options of a function that can also be the callback of `map` or `Array.from`. Those pass an index as the last
 * argument, and the function ignores it.
 */
// A number has `toFixed`, which is enough for TypeScript to let it pass. `Options | number` would break code that
// implements such a function, as its parameter would then be a union.
export type OrIndex<Options> = Options & {
  /** @deprecated This is not an option. */
  readonly toFixed?: unknown;
};

/** A matrix in the middle of an {@link edit}. It works only until the callback ends. */
export interface Draft<A> {
  /** The value at a position, with the writes so far; `undefined` outside. */
  readonly get: (x: number, y: number) => A | undefined;
  /** Writes a value. Outside, it does nothing. */
  readonly set: (x: number, y: number, value: A) => void;
  /** Writes what `f` makes of the value there. Outside, it does nothing. */
  readonly update: (x: number, y: number, f: (value: A) => A) => void;
}

/** The saved form of a matrix. It never changes. */
export interface MatrixJSON<out A> {
  readonly width: number;
  readonly height: number;
  /** Every value, in row-major order. */
  readonly cells: readonly A[];
}
