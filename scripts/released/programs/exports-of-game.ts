// A library that imports one entry, and exports what it infers.
import * as G from "@scope/matrix/game";

export const ray = G.line([0, 0], [2, 0]);
export const around = G.neighbors(0, 0);
export const fill = G.floodFill([0, 0], "~");
export const fieldOf = (finder: G.Pathfinder<string>) => finder.distanceField([[0, 0]]);
