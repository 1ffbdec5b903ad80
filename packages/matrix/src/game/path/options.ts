// Checks what callers pass, and fills in the defaults.
import { checkFunction, checkPoint, flag, wrongKind } from "../../internal/check.js";
import type { PointLike } from "../../types.js";
import type { Diagonal, FindPathOptions, PathOptions } from "./types.js";

/** Its callbacks only ever get cells of the map that they came with, so the type of those is let go. */
export interface Mover {
  readonly cost: (value: unknown) => number;
  readonly canStep: PathOptions<unknown>["canStep"];
  readonly diagonal: Diagonal;
  readonly diagonalCost: number;
  readonly size: number;
  readonly wrap: boolean;
}

export interface Query {
  readonly blocked: readonly PointLike[];
  readonly maxCost: number;
  readonly nearest: boolean;
}

const DIAGONALS: readonly Diagonal[] = ["never", "no-corner-cutting", "no-squeezing", "always"];
const PLAIN: Query = { blocked: [], maxCost: Infinity, nearest: false };

function badNumber(caller: string, name: string, wanted: string, value: unknown): Error {
  const error = wrongKind(caller, name, wanted, value);
  return typeof value === "number" ? new RangeError(error.message) : error;
}

export function readMover(caller: string, options: PathOptions<never>): Mover {
  const given = Object(options) as PathOptions<unknown>;
  const { cost, canStep, diagonal = "never", diagonalCost = Math.SQRT2, size = 1, wrap } = given;
  checkFunction(caller, "cost", cost);
  if (canStep !== undefined) checkFunction(caller, "canStep", canStep);
  if (!DIAGONALS.includes(diagonal))
    throw wrongKind(caller, "diagonal", `one of "${DIAGONALS.join('", "')}"`, diagonal);
  if (!(typeof diagonalCost === "number" && diagonalCost >= 1 && diagonalCost <= 2))
    throw badNumber(caller, "diagonalCost", "a number from 1 to 2", diagonalCost);
  if (!Number.isInteger(size) || size < 1) throw badNumber(caller, "size", "a whole number, 1 or more", size);
  return { cost, canStep, diagonal, diagonalCost, size, wrap: flag(caller, "wrap", wrap) };
}

export function readQuery(caller: string, query: FindPathOptions | undefined): Query {
  if (query === undefined) return PLAIN;
  if (typeof query !== "object" || (query as unknown) === null || Symbol.iterator in query)
    throw wrongKind(caller, "the query", "an object such as { blocked, maxCost }", query);
  const { blocked = PLAIN.blocked, maxCost = Infinity } = query;
  if (!(typeof maxCost === "number" && maxCost >= 0))
    throw badNumber(caller, "maxCost", "a number, 0 or more", maxCost);
  const nearest = flag(caller, "nearest", query.nearest);
  if (nearest && caller !== "findPath") throw new TypeError(`Matrix.${caller}: nearest is for findPath only`);
  return { blocked: readPoints(caller, "blocked", blocked), maxCost, nearest };
}

/** Reads them in full before a query begins, since a generator of points could itself make a query. */
export function readPoints(caller: string, name: string, points: Iterable<PointLike>): readonly PointLike[] {
  const wanted = "a list of points, each as [x, y]";
  if (typeof points !== "object" || !(Symbol.iterator in Object(points)))
    throw wrongKind(caller, name, wanted, points);
  const list = Array.isArray(points) ? (points as PointLike[]) : Array.from(points);
  const where = `${caller}: ${name}`;
  for (const point of list) checkPoint(where, point);
  return list;
}
