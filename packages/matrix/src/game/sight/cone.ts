// Which directions a viewer looks in. A vector here is an offset along the lanes and across them, as in adjacency.ts.
import { modulo } from "../../internal/position.js";
import type { Point } from "../../types.js";
import { type Adjacency, alongOf, laneOf, shiftNear } from "../adjacency.js";
import { COMPASS, DX, DY } from "../directions.js";
import type { Sector } from "../sectors.js";
import type { ConeOption } from "./options.js";

/** The lanes of regular hexagons are √3 half cells apart. */
const HEXAGON_LANE = 1.7320508075688772;

/** A centre that misses an edge by no more than this angle, in degrees, is on the edge. */
const ROUNDING = 1e-10;

/** The sine of -90° to 90°, by its power series. `Math.sin` differs between engines, but arithmetic does not. */
function sine(degrees: number): number {
  const x = (degrees * Math.PI) / 180;
  let sum = 1;
  for (let n = 20; n > 0; n -= 2) sum = 1 - sum * ((x * x) / (n * (n + 1)));
  return x * sum;
}

/** The offset from one position to another on an axis, the shorter way round if its ends are joined. */
function shorterWay(from: number, to: number, length: number, wrap: boolean): number {
  if (!wrap) return to - from;
  const direct = modulo(to, length) - from;
  return 2 * Math.abs(direct) > length ? direct - Math.sign(direct) * length : direct;
}

/** The offset that a viewer at (x, y) looks along. */
function offsetOf(adjacency: Adjacency, x: number, y: number, facing: ConeOption["facing"]): Point {
  const { width, height, hexagons, flat, wrapX, wrapY } = adjacency;
  if (typeof facing === "string") {
    const d = COMPASS.indexOf(facing);
    return flat ? [DY[d], DX[d]] : [DX[d], DY[d]];
  }
  const lane = laneOf(adjacency, facing[0], facing[1]);
  const along = hexagons ? 2 * facing[flat ? 1 : 0] + shiftNear(adjacency, lane) : facing[0];
  const length = (flat ? height : width) * (hexagons ? 2 : 1);
  return [
    shorterWay(alongOf(adjacency, x, y), along, length, flat ? wrapY : wrapX),
    shorterWay(laneOf(adjacency, x, y), lane, flat ? width : height, flat ? wrapX : wrapY),
  ];
}

/** The slopes from `low` to `high`. There are none if `low` is the greater. */
export interface Slopes {
  readonly low: number;
  readonly high: number;
}

/** The slopes of a sector that are on the inner side of an edge of the cone. The weights are those of `edges`. */
function inside(sector: Sector, alongWeight: number, laneWeight: number): Slopes {
  const { low, high } = sector;
  const straightOut = sector.outAlong * alongWeight + sector.outLane * laneWeight;
  const perSlope = sector.acrossAlong * alongWeight + sector.acrossLane * laneWeight;
  if (perSlope > 0) return { low: Math.max(low, -straightOut / perSlope), high };
  if (perSlope < 0) return { low, high: Math.min(high, -straightOut / perSlope) };
  return { low, high: straightOut > 0 ? high : -Infinity };
}

export class Cone {
  private readonly isWide: boolean;
  /**
   * A sector with a narrower range of slopes than this is left out. The cone only touches its border, and the next sector
   * sees those cells just the same. It is 0 for a cone that is itself so thin.
   */
  private readonly sliver: number;
  /** For each edge, the weights that make an offset on its inner side add up to 0 or more. */
  private readonly edges: readonly number[];

  constructor(adjacency: Adjacency, x: number, y: number, { facing, angle }: ConeOption) {
    const offset = offsetOf(adjacency, x, y, facing);
    const lane = adjacency.hexagons ? HEXAGON_LANE : 1;
    const along = offset[0];
    const across = offset[1] * lane;
    const half = Math.min(180, angle / 2 + ROUNDING);
    const sin = sine(Math.min(half, 180 - half));
    const cos = sine(90 - half);
    this.isWide = half > 90;
    this.sliver = angle > 1000 * ROUNDING ? ROUNDING : 0;
    // prettier-ignore
    this.edges = [
      along * sin + across * cos, (across * sin - along * cos) * lane,
      along * sin - across * cos, (across * sin + along * cos) * lane,
    ];
  }

  /** The slopes of a sector that are in the cone. There are none if the viewer looks at its own cell. */
  slopesIn(sector: Sector): Slopes[] {
    const { edges } = this;
    const a = inside(sector, edges[0], edges[1]);
    const b = inside(sector, edges[2], edges[3]);
    const low = Math.max(a.low, b.low);
    const high = Math.min(a.high, b.high);
    // A cone of up to 180° is what is inside both edges, and a wider one is what is inside either.
    if (!this.isWide) return high - low >= this.sliver ? [{ low, high }] : [];
    if (low <= high) return [{ low: Math.min(a.low, b.low), high: Math.max(a.high, b.high) }];
    return [a, b].filter((slopes) => slopes.high - slopes.low >= this.sliver);
  }
}
