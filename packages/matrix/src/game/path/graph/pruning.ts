// Which steps are worth taking from a cell, given the step that arrived there.
//
// A step is not, if the cell before could have reached its end more cheaply, or as cheaply with a *straighter* last step.
// Every cell is still reached at its true cost: take its straightest cheapest last step, and nothing rules that out.
// What is left on open ground is to go on along a line. This is the pruning of jump-point search (Harabor and Grastien)
// as Carlson and others extend it to prices. It only compares steps, so it holds under any rule.
import { ANY, DX, DY, direction, first, isDiagonal, opposite } from "../../directions.js";
import type { Rounding } from "./rounding.js";
import { type Steps, stepCost } from "./steps.js";

/** At most this many other ways, beside the middle, join the ends of two steps. */
const MOST = 4;
const STRAIGHTER_IN_FOUR = 1 << 7;
const STRAIGHTER_IN_EIGHT = 1 << 8;
const END = -1;

/** For each pair of steps, those ways, and then `END`. Each is its last step, `8 *` its first or `ANY`, and the flags. */
const DETOURS = /* @__PURE__ */ listDetours();

function listDetours(): Int16Array {
  const detours = new Int16Array(64 * (MOST + 1)).fill(END);
  const isStep = (dx: number, dy: number): boolean => Math.max(Math.abs(dx), Math.abs(dy)) === 1;
  for (let pair = 0; pair < 64; pair++) {
    const [arrival, onward] = [pair >> 3, pair & 7];
    let at = pair * (MOST + 1);
    for (let lead = ANY; lead >= 0; lead--) {
      // Where the first step ends, seen from the middle.
      const [x, y] =
        lead === ANY ? [-DX[arrival], -DY[arrival]] : [DX[lead] - DX[arrival], DY[lead] - DY[arrival]];
      if (!isStep(x, y) || !isStep(DX[onward] - x, DY[onward] - y)) continue;
      const last = direction(DX[onward] - x, DY[onward] - y);
      const inFour = DX[onward] === 0 && DX[last] !== 0 ? STRAIGHTER_IN_FOUR : 0;
      const inEight = isDiagonal(onward) && !isDiagonal(last) ? STRAIGHTER_IN_EIGHT : 0;
      detours[at++] = last + 8 * lead + inFour + inEight;
    }
  }
  return detours;
}

/** The steps from a node that are worth taking. */
export function prunedSteps(graph: Steps, rounding: Rounding, node: number, arrival: number): number {
  const { moves, offsets } = graph;
  const straighter = graph.fourWay ? STRAIGHTER_IN_FOUR : STRAIGHTER_IN_EIGHT;
  const before = node - offsets[arrival];
  const leads = moves[before] | (1 << ANY);
  const arriving = rounding.step(stepCost(graph, before, arrival, node));
  let worth = moves[node] & ~(1 << opposite(arrival));
  for (let left = worth; left !== 0; left &= left - 1) {
    const onward = first(left);
    const end = node + offsets[onward];
    const through = arriving + rounding.step(stepCost(graph, node, onward, end));
    for (let at = (8 * arrival + onward) * (MOST + 1), detour; (detour = DETOURS[at]) !== END; at++) {
      const lead = (detour >> 3) & 15;
      const last = detour & 7;
      const side = lead === ANY ? before : before + offsets[lead];
      if (((leads >> lead) & (moves[side] >> last) & 1) === 0) continue;
      const leading = lead === ANY ? 0 : rounding.step(stepCost(graph, before, lead, side));
      const around = leading + rounding.step(stepCost(graph, side, last, end));
      if (detour & straighter ? around <= through : around < through) {
        worth &= ~(1 << onward);
        break;
      }
    }
  }
  return worth;
}
