import * as M from "@scope/matrix";
import * as G from "@scope/matrix/game";
import { expectTypeOf, test } from "vitest";

const m = M.fromText("..");

test("a function with options can be a callback that gets an index", () => {
  expectTypeOf(["a"].map(M.fromText)).toEqualTypeOf<M.Matrix<string>[]>();
  const points: M.Point[] = [[1, 1]];
  expectTypeOf(points.map(G.line.bind(null, [0, 0]))).toEqualTypeOf<M.Point[][]>();
  const each: (m: M.Matrix<string>, test: (tile: string) => boolean, index: number) => M.Point[][] =
    G.regions;
  expectTypeOf(each).toBeFunction();
});

test("options are still checked, and are still options to code that wraps the function", () => {
  // @ts-expect-error: the layout goes in an object
  G.neighbors(m, 0, 0, "odd-r");
  // @ts-expect-error: no such option
  G.neighbors(m, 0, 0, { diagonals: true });
  const wrapped: typeof M.fromText = (source, options) => M.fromText(source, { pad: options?.pad ?? " " });
  const typed: typeof M.fromText = (source, options?: M.TextOptions) => wrapped(source, options);
  expectTypeOf(typed("")).toEqualTypeOf<M.Matrix<string>>();
});
