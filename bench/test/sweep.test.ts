import { expect, test } from "vitest";
import { plainAStar } from "../peers/plain.js";
import { QUERIES } from "../sweep/queries.js";
import { MOVERS, writeScript } from "../sweep/script.js";
import { MAPS } from "../world/maps.js";
import { SOLVERS, sameCost } from "../world/solvers.js";

const cases = Object.entries(MAPS).flatMap(([map, costs]) =>
  Object.entries(MOVERS).map(([who, mover]) => ({ name: `${map}, ${who}`, costs, mover })),
);

test.each(cases)("the plain search does the same job as ours: $name", ({ costs, mover }) => {
  const script = writeScript({ costs, mover, edited: true, kinds: Object.keys(QUERIES) }, 32);
  const solvers = [plainAStar, SOLVERS.ours].map((prepare) => prepare(script.map, script.mover));
  const differences = script.ticks.flatMap(({ kind, edit, ask }, tick) => {
    const [plain, ours] = solvers.map((solver) => {
      if (edit) solver.update(edit);
      return ask(solver)();
    });
    return sameCost(plain, ours) ? [] : [{ tick, kind, plain, ours }];
  });
  expect(differences).toEqual([]);
});
