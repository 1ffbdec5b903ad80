// The moments of a running game in which a pathfinder could stall.
import type { Suite } from "../harness/suite.js";
import { closedWall, colony, competition } from "../stalls/changing.js";
import { farGoals, largeMoverMemory, largeMovers, prices } from "../stalls/heavy.js";
import { clicks, nearby } from "../stalls/local.js";
import { pockets } from "../stalls/pockets.js";

const suite: Suite = ({ data }) => [
  colony,
  closedWall,
  ...competition(data),
  nearby,
  clicks,
  pockets,
  farGoals,
  prices,
  largeMovers,
  largeMoverMemory,
];
export default suite;
