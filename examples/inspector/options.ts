import { parseArgs } from "node:util";
import type { Point } from "@scope/matrix";
import type { Walls } from "../level/level.js";
import { isNumber, toTile } from "../level/tiles.js";

export const USAGE = `Usage: npm start -- [FILE] [--from x,y] [--to x,y] [--range N] [--weighted] [--walls TILES]

Inspects a level: its map, tiles and problems, a route, the movement range, the field of view,
and an edit that is then undone.

  FILE         a text map, a table such as CSV, a Moving AI .map, a level saved by the playground,
               a matrix's JSON or a JSON array of rows; a built-in level by default
  --from x,y   where the player stands, counted from 0 at the top left
  --to x,y     where the route ends; if there is no way, the nearest approach is shown
  --range N    the cost that the movement range allows; 6 by default, and left out on maps up to 6×6
  --weighted   in a Moving AI map, swamp (S) costs 2 and water (W) 5; without it they are floor and wall,
               as in the published path lengths
  --walls 2,X  the tiles that are walls, besides #, with commas between them, or "none"; without it,
               a map of 0 and 1 has 1 as its wall, and a map whose walls are not known lists its tiles;
               write "space" for a space or an empty field, and "comma" for a comma
  --help       show this

In a text map, # is a wall, @ is the player and > is the goal. ≈ is swamp, ~ is water and ≋ is deep water,
which cost 2, 4 and 5. ↑ → ↓ ← are one-way. A dot and a space are floor; so is anything else, with a warning.
The file must hold only the map, with no title, line of sizes or legend.`;

/** A mistake in the command line. */
export class UsageError extends Error {}

export interface Options {
  readonly file: string | undefined;
  readonly from: Point | undefined;
  readonly to: Point | undefined;
  readonly range: number | undefined;
  readonly weighted: boolean;
  readonly walls: Walls | undefined;
  readonly help: boolean;
}

function parsePoint(flag: string, text: string | undefined): Point | undefined {
  if (text === undefined) return undefined;
  const match = /^\s*(\d+)\s*,\s*(\d+)\s*$/.exec(text);
  if (!match)
    throw new UsageError(
      `${flag} needs two whole numbers joined by a comma, with no space, as in ${flag} 3,4, but got ${JSON.stringify(text)}`,
    );
  return [Number(match[1]), Number(match[2])];
}

function parseRange(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (!/^\s*\d*\.?\d+\s*$/.test(text))
    throw new UsageError(
      `--range needs a number, 0 or more, as in --range 6, but got ${JSON.stringify(text)}`,
    );
  return Number(text);
}

const characters = (text: string): string[] =>
  Array.from(new Intl.Segmenter().segment(text), (part) => part.segment);

/** The tiles that would otherwise separate the others. */
const SPELT: ReadonlyMap<string, string> = new Map([
  ["space", " "],
  ["comma", ","],
]);

function parseWalls(text: string | undefined): Walls | undefined {
  if (text === undefined) return undefined;
  if (text === "none") return new Map();
  const names = text.length === 1 ? [text] : text.split(/[\s,]+/).filter(Boolean);
  if (names.length === 0 || /^--[a-z]/.test(text))
    throw new UsageError(
      `--walls needs tiles, as in --walls 1,2 or --walls X, but got ${JSON.stringify(text)}`,
    );
  const tiles = names.flatMap(
    (name) => SPELT.get(name) ?? (isNumber(name) ? toTile(name) : characters(name)),
  );
  return new Map(tiles.map((tile) => [tile, true]));
}

export function parseOptions(args: string[]): Options {
  const options = {
    from: { type: "string" },
    to: { type: "string" },
    range: { type: "string" },
    weighted: { type: "boolean" },
    walls: { type: "string" },
    help: { type: "boolean", short: "h" },
  } as const;
  // Not strict, so that the messages below are ours and fit on one line.
  const { values, positionals, tokens } = parseArgs({
    args,
    options,
    strict: false,
    allowPositionals: true,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(options, token.name))
      throw new UsageError(`there is no option ${token.rawName}; try --help`);
    const value = token.value ?? /^(yes|no|true|false)$/.exec(args.at(token.index + 1) ?? "")?.[0];
    if (options[token.name as keyof typeof options].type === "boolean" && value !== undefined)
      throw new UsageError(
        `${token.rawName} takes no value, but got ${JSON.stringify(value)}; write it alone to turn it on`,
      );
  }
  const text = (value: string | boolean | undefined): string | undefined =>
    typeof value === "boolean" ? "" : value;
  const parsed = {
    file: positionals.at(0),
    from: parsePoint("--from", text(values.from)),
    to: parsePoint("--to", text(values.to)),
    range: parseRange(text(values.range)),
    weighted: values.weighted === true,
    walls: parseWalls(text(values.walls)),
    help: values.help === true,
  };
  // Last, because the rest of a value with a space in it, as in `--from 1 1`, looks like a second file.
  if (positionals.length > 1)
    throw new UsageError(
      `expected one file, but got ${positionals.length}: ${positionals.join(", ")}; put quotes around a name or a value that has a space`,
    );
  return parsed;
}
