// `npm run colony` runs the colony, and prints how long its ticks take.
import { createColony, tick } from "./colony.js";

const TICKS = 1000;

function timed(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

const colony = createColony();
// In the first tick every colonist looks for a path at once, so a game would run it behind the loading screen.
const first = timed(() => tick(colony));
const times = Array.from({ length: TICKS }, () => timed(() => tick(colony))).sort((a, b) => a - b);

const { chop, mine, pave, rest } = colony.done;
console.log(`${colony.colonists.length} colonists worked for ${TICKS} ticks on a 512×512 map.`);
console.log(`They chopped ${chop} trees, mined ${mine} ore, paved ${pave} cells and rested ${rest} times.`);
console.log(`Median tick: ${times[TICKS / 2].toFixed(2)} ms`);
console.log(`Worst tick: ${times[TICKS - 1].toFixed(2)} ms`);
console.log(`Before those, finding everyone's first path took ${first.toFixed(2)} ms.`);
