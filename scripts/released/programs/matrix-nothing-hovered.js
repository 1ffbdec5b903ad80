// The pointer is not over the map.
import * as M from "@scope/matrix";
import * as G from "@scope/matrix/game";
import { same } from "./check.js";

const map = M.numbered(2, 2);
const hover = { x: null, y: null };
same([M.get(map, undefined, undefined), M.inBounds(map, hover.x, hover.y)], [undefined, false]);
same(M.flatten(M.set(map, hover.x, hover.y, 9)), [0, 1, 2, 3]);
same([M.getRow(map, undefined), M.getCol(map, undefined)], [undefined, undefined]);
same(G.neighbors(map, undefined, undefined), []);
