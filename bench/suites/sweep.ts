// Every mix of map, mover, query and edits, beside a plain search that does the same job.
import { type Clock, replayed, warmUp } from "../harness/measure.js";
import type { Contender, Row, Suite } from "../harness/suite.js";
import { OURS, PRECOMPUTED } from "../harness/targets.js";
import { plainAStar } from "../peers/plain.js";
import { QUERIES } from "../sweep/queries.js";
import { PLAIN, report } from "../sweep/report.js";
import { type Case, MOVERS, ROUNDS, type Script, writeScript } from "../sweep/script.js";
import { MAPS } from "../world/maps.js";
import type { Prepare } from "../world/mover.js";
import { SOLVERS, sameCost } from "../world/solvers.js";

const SIDE = 160;

/** Each pass starts with a new pathfinder, which has learnt nothing from the pass before. */
function play({ map, mover, ticks }: Script, prepare: Prepare): (clock: Clock) => (() => number)[] {
  return (clock) => {
    const solver = prepare(map, mover);
    return ticks.map(({ kind, edit, ask }) =>
      clock(() => {
        if (edit) solver.update(edit);
        return ask(solver);
      }, kind),
    );
  };
}

function row(name: string, scene: Case): Row {
  const contender =
    (prepare: Prepare): Contender =>
    () => {
      // The warm-up keeps one solver, or most of its time would go on preparing maps, and little on the queries.
      const small = writeScript(scene, 32);
      const solver = prepare(small.map, small.mover);
      warmUp(play(small, () => solver));
      return replayed({
        pass: play(writeScript(scene, SIDE), prepare),
        digest: (answers) => answers.map((answer) => answer()),
        // The larger map takes the code down new branches. With less time, the engine would still be compiling those.
        milliseconds: 2500,
      });
    };
  return {
    name,
    parts: scene.kinds,
    contenders: {
      [PLAIN]: contender(plainAStar),
      [OURS]: contender(SOLVERS[OURS]),
      [PRECOMPUTED]: contender(SOLVERS[PRECOMPUTED]),
    },
    agree(first, other, who) {
      const [expected, found] = [first as number[], other as number[]];
      const tick = expected.findIndex((answer, i) => !sameCost(answer, found[i]));
      if (tick < 0) return true;
      const kind = scene.kinds[tick % scene.kinds.length];
      throw new Error(`${name}, tick ${tick}, ${kind}: ${who} gave ${found[tick]}, not ${expected[tick]}`);
    },
  };
}

const suite: Suite = ({ part = "" }) => {
  const kinds = Object.keys(QUERIES).filter((kind) => new RegExp(part).test(kind));
  if (kinds.length === 0)
    throw new Error(`--part ${part} matches none of: ${Object.keys(QUERIES).join("; ")}`);
  return [
    {
      title: "Speed beside a plain search",
      method: `Each case is one kind of query, asked ${ROUNDS} times, with one mover on one ${SIDE}² map, with or without \`precompute\`. The maps are: ${Object.keys(MAPS).join(", ")}. The movers are: ${Object.keys(MOVERS).join(", ")}. A map is either still, or edited before every query, and then the time includes \`sync\`. "Typical" is the geometric mean over the cases. For \`fewestTurns\`, the plain search is Dijkstra's, and does not count turns.`,
      unit: "time",
      rows: Object.entries(MAPS).flatMap(([map, costs]) =>
        Object.entries(MOVERS).flatMap(([who, mover]) =>
          [false, true].map((edited) =>
            row(`${map}, ${who}, ${edited ? "edited" : "still"}`, { costs, mover, edited, kinds }),
          ),
        ),
      ),
      report,
    },
  ];
};
export default suite;
