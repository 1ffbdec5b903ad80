import { ROWS, positions } from "./internal/axis.js";
import { checkFunction, checkSize, open, wrongKind } from "./internal/check.js";
import { dualOptional } from "./internal/dual.js";
import { flag, optionsOf, unlessMapped } from "./internal/options.js";
import { generate } from "./internal/storage/build.js";
import { characters } from "./internal/text/characters.js";
import { decode } from "./internal/text/decode.js";
import { lineNumber, linesOf, sharedIndent, trimLines } from "./internal/text/lines.js";
import type { Matrix } from "./types.js";

/** The options of {@link fromText}. */
export interface TextOptions {
  /**
   * A value that fills short lines up to the length of the longest. Without it, all lines must have the same length.
   */
  readonly pad?: string | undefined;
  /**
   * Lets you write a map in an indented template literal. It removes the indentation that all lines share, and the
   * lines at the start and at the end that hold only spaces and tabs.
   */
  readonly dedent?: boolean | undefined;
}

const BLANKS = " \t";

function readOptions(options: TextOptions | undefined): { pad: string | undefined; dedent: boolean } {
  const { pad, dedent } = optionsOf("fromText", options, '{ pad: "." }');
  if (pad !== undefined && typeof pad !== "string") throw wrongKind("fromText", "pad", "a string", pad);
  return { pad, dedent: flag("fromText", "dedent", dedent) };
}

/** The option that would mend ragged lines. Spaces alone on the first or last line are the mark of a template literal. */
function remedy(body: string): string {
  const [start, end] = trimLines(body, BLANKS);
  return end - start < body.length
    ? "the dedent option drops indentation and blank lines"
    : "the pad option fills short lines";
}

/**
 * Makes a matrix from text, with one row for each line and one cell for each character. An emoji or a letter with an
 * accent counts as one character.
 *
 * The source is a string or the bytes of a file. The bytes must be UTF-8, or UTF-16 with a byte-order mark; other
 * encodings and binary files throw a `TypeError`. Any kind of line ending works. A byte-order mark, empty lines at the
 * start and at the end, and a final Ctrl-Z are ignored.
 *
 * Lines of different lengths throw a `RangeError` that names the line, unless you pass `pad`.
 *
 * ```ts
 * rows(fromText("#🙂\n#", { pad: "." })); // => [["#", "🙂"], ["#", "."]]
 * ```
 *
 * @param source The text, or the bytes of a file.
 */
export function fromText(source: string | Uint8Array | ArrayBuffer, options?: TextOptions): Matrix<string>;
/** As the callback of an array's `map`, as in `texts.map(fromText)`. */
export function fromText(
  source: string | Uint8Array | ArrayBuffer,
  index: number,
  sources: readonly unknown[],
): Matrix<string>;
export function fromText(source: unknown, options?: TextOptions | number, sources?: unknown): Matrix<string> {
  const { pad, dedent } = readOptions(unlessMapped(options, sources));
  const text = decode(source);
  const [start, end] = trimLines(text, dedent ? BLANKS : "");
  const body = text.slice(start, end);
  const indent = dedent ? sharedIndent(body) : 0;

  // The lines are read twice, so that none is kept before the size is known to be within the limit.
  let [width, height] = [0, 0];
  for (const line of linesOf(body)) {
    const { length } = characters(line.slice(indent));
    if (height > 0 && length !== width && pad === undefined) {
      const first = lineNumber(text, start);
      throw new RangeError(
        `Matrix.fromText: line ${first + height} has ${length} characters, line ${first} has ${width}; ${remedy(body)}`,
      );
    }
    width = Math.max(width, length);
    checkSize("fromText", width, ++height);
  }

  const lines = linesOf(body);
  let row: ArrayLike<string> = "";
  return generate(width, height, (x) => {
    if (x === 0) row = characters((lines.next().value as string).slice(indent));
    return x < row.length ? row[x] : (pad as string);
  });
}

/**
 * Turns a matrix into text, with one line for each row. `show` gives the text of each cell, and the default is
 * `String`. There is no line break after the last row.
 *
 * ```ts
 * toText(fromList([[true, false]]), (wall) => (wall ? "#" : ".")); // => "#."
 * ```
 */
export const toText = /* @__PURE__ */ dualOptional<
  <A>(m: Matrix<A>, show?: (value: A) => string) => string,
  <A>(show?: (value: A) => string) => (m: Matrix<A>) => string
>(
  2,
  (show) => show === undefined || typeof show === "function",
  (m, given, matrices?: unknown) => {
    const grid = open("toText", m);
    const [show = String] = [unlessMapped(given, matrices)];
    checkFunction("toText", "show", show);
    if (grid.width === 0) return "\n".repeat(Math.max(0, grid.height - 1));
    return positions("toText", ROWS, grid)
      .map((y) =>
        ROWS.line(grid, y)
          .map((value) => show(value))
          .join(""),
      )
      .join("\n");
  },
);
