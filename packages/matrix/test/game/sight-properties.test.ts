// Sight under every mix of options.
import * as M from "@scope/matrix";
import { type Direction, canSee, fieldOfView, lineOfSight, region } from "@scope/matrix/game";
import fc from "fast-check";
import { expect, test } from "vitest";
import { randomFrom } from "../model.js";
import { type Rules, type Tile, modelOfSight } from "./sight-model.js";
import { SHAPES, WRAPS, scenes } from "./tilings.js";

const DIRECTIONS: Direction[] = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];
const WORDS = (["never", "no-corner-cutting", "no-squeezing", "always"] as const).map((diagonal) => ({
  diagonal,
}));
const maybe = <T>(values: fc.Arbitrary<T>) => fc.option(values, { nil: undefined, freq: 2 });
const coordinate = fc.integer({ min: -3, max: 13 });
const cones = fc.record({
  facing: fc.oneof(fc.constantFrom(...DIRECTIONS), fc.tuple(coordinate, coordinate)),
  angle: fc.oneof(fc.constantFrom(0, 60, 90, 120, 180, 270, 360), fc.nat(360)),
});
const isOpaque = ({ smoke }: Tile) => smoke / 10;

function worlds(shapes: Rules[], cone: fc.Arbitrary<Rules["cone"]>) {
  const scene = scenes(shapes, [{}, {}, ...WRAPS], 11, [0, 0.1, 0.25, 0.4]);
  return fc
    .tuple(scene, cone, maybe(fc.nat(6)), fc.constantFrom(0, 0.4), fc.nat())
    .map(([{ m: walls, at, points, options: shape }, cone, eye, smoky, seed]) => {
      const random = randomFrom(seed);
      const upTo = (most: number) => Math.floor(random() * (most + 1));
      const m = M.map(walls, (tile): Tile => {
        const ground = upTo(5) - 2;
        const smoke = tile === "#" ? 10 : random() < smoky ? 1 + upTo(6) : 0;
        return { smoke, ground, top: ground + (random() < 0.2 ? upTo(5) : 0) };
      });
      const heights =
        eye === undefined
          ? undefined
          : { ground: (tile: Tile) => tile.ground / 10, top: (tile: Tile) => tile.top / 10, eye: eye / 10 };
      return { m, at, points, rules: { ...shape, cone, eye }, options: { ...shape, cone, heights } };
    });
}

const EVERY = [...SHAPES, ...WORDS];

test("the three functions agree with the model", () => {
  fc.assert(
    fc.property(worlds(EVERY, maybe(cones)), ({ m, at, points, rules, options }) => {
      const lines = points.map(modelOfSight(m, at, rules));
      const seen = points.filter((_, i) => lines[i].length > 0);
      expect(fieldOfView(m, at, Infinity, isOpaque, options)).toEqual(seen);
      expect(points.filter((to) => canSee(m, at, to, isOpaque, options))).toEqual(seen);
      const wrong = points.filter((to, i) => {
        const line = lineOfSight(m, at, to, isOpaque, options);
        return line ? !lines[i].includes(line.join(" ")) : lines[i].length > 0;
      });
      expect(wrong).toEqual([]);
    }),
    { numRuns: 500 },
  );
});

test("a radius cuts the view as in the model", () => {
  const radii = fc.constantFrom(0, 1, Math.SQRT2, 2.5, Math.sqrt(13), 5);
  fc.assert(
    fc.property(worlds(EVERY, maybe(cones)), radii, ({ m, at, points, rules, options }, radius) => {
      const linesTo = modelOfSight(m, at, rules, radius);
      expect(fieldOfView(m, at, radius, isOpaque, options)).toEqual(
        points.filter((to) => linesTo(to).length > 0),
      );
    }),
    { numRuns: 300 },
  );
});

test("without a cone, transparent cells see each other by the same line, and only in their own region", () => {
  fc.assert(
    fc.property(worlds(EVERY, fc.constant(undefined)), ({ m, at, points, options }) => {
      const isOpen = (p: M.Point) => (M.get(m, ...p) as Tile).smoke < 10;
      fc.pre(isOpen(at));
      const room = region(m, at, ({ smoke }) => smoke < 10, options).map(String);
      const wrong = points.filter(isOpen).filter((to) => {
        const line = lineOfSight(m, at, to, isOpaque, options);
        const back = lineOfSight(m, to, at, isOpaque, options)?.reverse();
        return String(line) !== String(back) || (line && !room.includes(String(to)));
      });
      expect(wrong).toEqual([]);
    }),
    { numRuns: 500 },
  );
});

test("a mirrored map gives a mirrored view", () => {
  fc.assert(
    fc.property(worlds(WORDS, fc.constant(undefined)), ({ m, at: [x, y], options }) => {
      const view = (map: M.Matrix<Tile>, at: M.Point) =>
        M.updateMany(
          M.map(map, () => 0),
          fieldOfView(map, at, 7, isOpaque, options),
          () => 1,
        );
      expect(view(M.flipX(m), [M.width(m) - 1 - x, y])).toEqual(M.flipX(view(m, [x, y])));
      expect(view(M.flipY(m), [x, M.height(m) - 1 - y])).toEqual(M.flipY(view(m, [x, y])));
    }),
    { numRuns: 300 },
  );
});
