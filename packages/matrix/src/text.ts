import { characters } from "./internal/characters.js";
import { checkSize, open } from "./internal/check.js";
import { LINE_BREAK, decode } from "./internal/decode.js";
import { describe } from "./internal/describe.js";
import { dualOptional } from "./internal/dual.js";
import { ROWS, positions } from "./internal/lines.js";
import { generate } from "./internal/storage/build.js";
import type { Matrix } from "./types.js";

/** How {@link fromText} reads. */
export interface TextOptions {
  /** Fills short lines up to the longest. Without it, lines of different lengths are an error. */
  readonly pad?: string | undefined;
}

/**
 * A matrix with a cell for each character as a person sees it, so an emoji or an accented letter is one.
 *
 * The source is a string, or a file's bytes in UTF-8 or in UTF-16 with a byte-order mark. The mark, the kind of line
 * end, and empty lines before and after make no difference. Other encodings and NUL characters are a `TypeError`, and
 * ragged lines a `RangeError`; each names the line.
 *
 * ```ts
 * rows(fromText("#🙂\n#", { pad: "." })); // => [["#", "🙂"], ["#", "."]]
 * ```
 */
export function fromText(
  source: string | Uint8Array | ArrayBuffer,
  { pad }: TextOptions = {},
): Matrix<string> {
  if (pad !== undefined && typeof pad !== "string") {
    throw new TypeError(`Matrix.fromText: pad must be a string, got ${describe(pad)}`);
  }
  const all = decode(source).split(LINE_BREAK);
  while (all.at(-1) === "") all.pop();
  const skipped = Math.max(
    0,
    all.findIndex((line) => line !== ""),
  );
  const lines = all.slice(skipped).map(characters);

  const ragged = lines.findIndex((line) => line.length !== lines[0].length);
  if (ragged >= 0 && pad === undefined) {
    throw new RangeError(
      `Matrix.fromText: line ${skipped + ragged + 1} has ${lines[ragged].length} characters, line ${skipped + 1} has ${lines[0].length}; the pad option fills short lines`,
    );
  }
  const width = lines.reduce((longest, line) => Math.max(longest, line.length), 0);
  checkSize("fromText", width, lines.length);
  return generate(width, lines.length, (x, y) => (x < lines[y].length ? lines[y][x] : (pad ?? "")));
}

/**
 * The rows as lines, with no final line end. `show` gives each cell's text, and is `String` by default.
 *
 * ```ts
 * toText(fromList([[true, false]]), (wall) => (wall ? "#" : ".")); // => "#."
 * ```
 */
export const toText = /* @__PURE__ */ dualOptional<
  <A>(m: Matrix<A>, show?: (value: A) => string) => string,
  <A>(show?: (value: A) => string) => (m: Matrix<A>) => string
>(2, (m, show = String) => {
  const grid = open("toText", m);
  return positions(ROWS, grid)
    .map((y) =>
      ROWS.line(grid, y)
        .map((value) => show(value))
        .join(""),
    )
    .join("\n");
});
