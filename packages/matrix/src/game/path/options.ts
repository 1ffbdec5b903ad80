// Checks what callers pass, and fills in the defaults.
import { checkFunction, wrongKind } from "../../internal/check.js";
import { listPoints } from "../../internal/endless.js";
import { flag, optionsOf } from "../../internal/options.js";
import type { Size } from "../../internal/position.js";
import type { PointLike } from "../../types.js";
import type { Diagonal, NeighborOptions } from "../adjacency.js";
import type { FindPathOptions, MoveOptions, PathOptions } from "./types.js";

/** Its callbacks only ever get cells of the map that they came with, so the type of those is let go. */
export interface Mover {
  readonly cost: (value: unknown) => number;
  readonly canStep: PathOptions<unknown>["canStep"];
  readonly stepCost: PathOptions<unknown>["stepCost"];
  readonly linksFrom: PathOptions<unknown>["linksFrom"];
  /** For hexagons, every step that stays among the neighbours is allowed, and they are all of one length. */
  readonly diagonal: Diagonal;
  readonly diagonalCost: number;
  readonly size: number;
  /** These are checked against the size of each map. */
  readonly neighbors: NeighborOptions;
}

export interface Query {
  readonly blocked: readonly PointLike[];
  readonly passThrough: readonly PointLike[];
  readonly endsMove: readonly PointLike[];
  readonly maxCost: number;
  readonly nearest: boolean;
  readonly within: number | undefined;
  readonly fewestTurns: boolean;
  /** If it is not given, the shape of the cells decides. */
  readonly direct: boolean | undefined;
}

const DIAGONALS: readonly Diagonal[] = ["never", "no-corner-cutting", "no-squeezing", "always"];
const PLAIN: Query = {
  blocked: [],
  passThrough: [],
  endsMove: [],
  maxCost: Infinity,
  nearest: false,
  within: undefined,
  fewestTurns: false,
  direct: undefined,
};

function badNumber(caller: string, name: string, wanted: string, value: unknown): Error {
  const error = wrongKind(caller, name, wanted, value);
  return typeof value === "number" ? new RangeError(error.message) : error;
}

export function readMover(caller: string, options: PathOptions<never>): Mover {
  const given = Object(options) as PathOptions<unknown>;
  const {
    cost,
    canStep,
    stepCost,
    linksFrom,
    diagonal = "never",
    diagonalCost = Math.SQRT2,
    size = 1,
  } = given;
  checkFunction(caller, "cost", cost);
  if (canStep !== undefined) checkFunction(caller, "canStep", canStep);
  if (stepCost !== undefined) checkFunction(caller, "stepCost", stepCost);
  if (linksFrom !== undefined) checkFunction(caller, "linksFrom", linksFrom);
  if (!DIAGONALS.includes(diagonal))
    throw wrongKind(caller, "diagonal", `one of "${DIAGONALS.join('", "')}"`, diagonal);
  if (!(typeof diagonalCost === "number" && diagonalCost >= 1 && diagonalCost <= 2))
    throw badNumber(caller, "diagonalCost", "a number from 1 to 2", diagonalCost);
  if (!Number.isInteger(size) || size < 1) throw badNumber(caller, "size", "a whole number, 1 or more", size);
  const { hexagons, wrap, wrapX, wrapY } = given;
  const neighbors = { diagonal: diagonal !== "never", hexagons, wrap, wrapX, wrapY };
  if (!hexagons) return { cost, canStep, stepCost, linksFrom, diagonal, diagonalCost, size, neighbors };

  if (given.diagonalCost !== undefined)
    throw new TypeError(`Matrix.${caller}: hexagons have no diagonals, so leave out diagonalCost`);
  if (size > 1) throw wrongKind(caller, "size", "1 on hexagons", size);
  return { cost, canStep, stepCost, linksFrom, diagonal: "always", diagonalCost: 1, size, neighbors };
}

/** A query's option would do nothing among those of a pathfinder. */
export function refuseQueryOptions(options: object): void {
  const stray = Object.keys(PLAIN).find((name) => (options as Record<string, unknown>)[name] !== undefined);
  if (stray !== undefined)
    throw new TypeError(`Matrix.pathfinder: ${stray} is an option of one query, so pass it to a method`);
}

/** Reads the points in full before a query begins, since a generator of points could itself make a query. */
export function readQuery(
  caller: string,
  size: Size,
  given: (FindPathOptions & MoveOptions) | undefined,
): Query {
  if (given === undefined) return PLAIN;
  const query = optionsOf(caller, given, "{ maxCost: 2 }");
  const { maxCost = Infinity, within } = query;
  if (!(typeof maxCost === "number" && maxCost >= 0))
    throw badNumber(caller, "maxCost", "a number, 0 or more", maxCost);
  if (within !== undefined && !(typeof within === "number" && within >= 0))
    throw badNumber(caller, "within", "a number of steps, 0 or more", within);
  const nearest = flag(caller, "nearest", query.nearest);
  const fewestTurns = flag(caller, "fewestTurns", query.fewestTurns);
  const direct = query.direct === undefined ? undefined : flag(caller, "direct", query.direct);
  if (nearest) checkTaken(caller, "nearest", "findPath");
  if (fewestTurns || direct)
    checkTaken(caller, direct ? "direct" : "fewestTurns", "findPath and findNearest");
  if (within !== undefined)
    checkTaken(caller, "within", "findPath, findNearest, distanceField and planMoves");
  if (direct && fewestTurns)
    throw new TypeError(`Matrix.${caller}: give direct or fewestTurns, but not both`);
  const points = (name: "blocked" | "passThrough" | "endsMove"): readonly PointLike[] => {
    const list = query[name];
    if (list === undefined) return PLAIN.blocked;
    if (name !== "blocked") checkTaken(caller, name, "reachable, follow and planMoves");
    return listPoints(caller, name, size, list);
  };
  return {
    blocked: points("blocked"),
    passThrough: points("passThrough"),
    endsMove: points("endsMove"),
    maxCost,
    nearest,
    within,
    fewestTurns,
    direct,
  };
}

function checkTaken(caller: string, option: string, takers: string): void {
  if (!takers.includes(caller)) throw new TypeError(`Matrix.${caller}: ${option} is for ${takers} only`);
}
