import { parseArgs } from "node:util";
import type { Point } from "@scope/matrix";

export const USAGE = `Usage: npm start -- [FILE] [--from x,y] [--to x,y] [--range N] [--weighted]

Inspects a level: its map, tiles and problems, a route, the movement range, the field of view,
and an edit that is then undone.

  FILE         a text map, CSV, a Moving AI .map, a level saved by the playground or a matrix's JSON;
               a built-in level by default
  --from x,y   where the player stands, counted from 0 at the top left
  --to x,y     where the route ends; if there is no way, the nearest approach is shown
  --range N    the cost that the movement range allows; 6 by default, and left out on maps up to 6×6
  --weighted   in a Moving AI map, swamp (S) costs 2 and water (W) 5; without it they are floor and wall,
               as in the published path lengths
  --help       show this

In a text map, # is a wall, ~ is water at four times the cost, @ is the player and > the goal.
↑ → ↓ ← are one-way. A dot, a space and + are floor; so is anything else, with a warning.`;

/** A mistake in the command line. */
export class UsageError extends Error {}

export interface Options {
  readonly file: string | undefined;
  readonly from: Point | undefined;
  readonly to: Point | undefined;
  readonly range: number | undefined;
  readonly weighted: boolean;
  readonly help: boolean;
}

function parsePoint(flag: string, text: string | undefined): Point | undefined {
  if (text === undefined) return undefined;
  const match = /^\s*(\d+)\s*,\s*(\d+)\s*$/.exec(text);
  if (!match)
    throw new UsageError(
      `${flag} needs two whole numbers, as in ${flag} 3,4, but got ${JSON.stringify(text)}`,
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

export function parseOptions(args: string[]): Options {
  const options = {
    from: { type: "string" },
    to: { type: "string" },
    range: { type: "string" },
    weighted: { type: "boolean" },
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
    if (token.kind === "option" && !Object.hasOwn(options, token.name))
      throw new UsageError(`there is no option ${token.rawName}; try --help`);
  }
  if (positionals.length > 1)
    throw new UsageError(`expected one file, but got ${positionals.length}: ${positionals.join(", ")}`);
  const text = (value: string | boolean | undefined): string | undefined =>
    typeof value === "boolean" ? "" : value;
  return {
    file: positionals.at(0),
    from: parsePoint("--from", text(values.from)),
    to: parsePoint("--to", text(values.to)),
    range: parseRange(text(values.range)),
    weighted: values.weighted === true,
    help: values.help === true,
  };
}
