import * as M from "@scope/matrix";
import * as G from "@scope/matrix/game";
import { expectTypeOf, test } from "vitest";

const m = M.fromText("..");

test("fromText can be the callback of an array's map", () => {
  expectTypeOf(["a"].map(M.fromText)).toEqualTypeOf<M.Matrix<string>[]>();
});

test("options are checked", () => {
  // @ts-expect-error: a number is no options
  G.neighbors(m, 0, 0, 8);
  // @ts-expect-error: a number is no options
  M.fromText("a", 0);
  // @ts-expect-error: the layout goes in an object
  G.neighbors(m, 0, 0, "odd-r");
  // @ts-expect-error: no such option
  G.neighbors(m, 0, 0, { diagonals: true });
});

test("a direction is one of eight names", () => {
  expectTypeOf(M.pipe(m, G.neighborAt([0, 0], "E"))).toEqualTypeOf<M.Cell<string> | undefined>();
  // @ts-expect-error: no such direction
  G.neighborAt(m, [0, 0], "east");
});
