import { checkFunction, isPoint, wrongKind } from "../../internal/check.js";
import type { PointLike } from "../../types.js";
import type { NeighborOptions } from "../adjacency.js";
import { COMPASS, type Direction } from "../directions.js";

/** The options of `fieldOfView`, `canSee` and `lineOfSight`. `A` is the type of the map's cells. */
export interface SightOptions<in A = unknown> extends NeighborOptions {
  /** Limits the view to a cone, such as a guard's. A cell is in it if its centre is, and the viewer's own always is. */
  readonly cone?:
    | {
        /** A compass direction, or a point to look at. The point may be outside the map, or between cells. */
        readonly facing: Direction | PointLike;
        /** The whole width of the cone in degrees, from 0 to 360. */
        readonly angle: number;
      }
    | undefined;
  /** Adds hills. A line of sight runs from eye to eye, and a cell hides the target if it is higher than the line. */
  readonly heights?:
    | {
        /** Gives the height that a unit on this cell stands at. */
        readonly ground: (value: A) => number;
        /** Gives the height of whatever is on this cell, such as a forest or a low wall. The default is `ground`. */
        readonly top?: ((value: A) => number) | undefined;
        /** How far the eyes are above the ground, for the viewer and the target alike. */
        readonly eye: number;
      }
    | undefined;
}

export type ConeOption = NonNullable<SightOptions["cone"]>;
export type Heights<A> = NonNullable<SightOptions<A>["heights"]>;

/** The error for a value that is not a number, or is a number out of range. */
export function badNumber(caller: string, name: string, wanted: string, value: unknown): Error {
  const error = wrongKind(caller, name, wanted, value);
  return typeof value === "number" ? new RangeError(error.message) : error;
}

export function checkCone(caller: string, cone: ConeOption): void {
  if (typeof cone !== "object") throw wrongKind(caller, "cone", "{ facing, angle }", cone);
  const { facing, angle } = cone;
  if (typeof facing === "string" ? !COMPASS.includes(facing) : !isPoint(facing))
    throw wrongKind(caller, "cone.facing", 'a direction such as "NE", or a point as [x, y]', facing);
  for (let i = 0; typeof facing !== "string" && i < 2; i++) {
    if (!Number.isFinite(facing[i]))
      throw badNumber(caller, `cone.facing[${i}]`, "a finite number", facing[i]);
  }
  if (!(typeof angle === "number" && angle >= 0 && angle <= 360))
    throw badNumber(caller, "cone.angle", "a number of degrees from 0 to 360", angle);
}

export function checkHeights<A>(caller: string, heights: Heights<A>): void {
  if (typeof heights !== "object" || Symbol.iterator in heights)
    throw wrongKind(caller, "heights", "{ ground, eye }, where ground is a function", heights);
  const { ground, top, eye } = heights;
  checkFunction(caller, "heights.ground", ground);
  if (top !== undefined) checkFunction(caller, "heights.top", top);
  if (!(Number.isFinite(eye) && eye >= 0))
    throw badNumber(caller, "heights.eye", "a finite number, 0 or more", eye);
}
