// `npm run colony` runs the colony, and prints how long its ticks take.
import { createColony, tick } from "./colony.js";

const TICKS = 500;

const colony = createColony();
const times = Array.from({ length: TICKS }, () => {
  const start = performance.now();
  tick(colony);
  return performance.now() - start;
}).sort((a, b) => a - b);

const { chop, mine, pave, rest } = colony.done;
console.log(`${colony.colonists.length} colonists worked for ${TICKS} ticks on a 512×512 map.`);
console.log(`They chopped ${chop} trees, mined ${mine} ore, paved ${pave} cells and rested ${rest} times.`);
console.log(`Median tick: ${times[TICKS / 2].toFixed(1)} ms`);
console.log(`Worst tick: ${times[TICKS - 1].toFixed(1)} ms`);
