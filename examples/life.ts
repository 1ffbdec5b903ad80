// Conway's Game of Life, as one call of `evolve`.
import * as M from "@scope/matrix";
import { evolve } from "@scope/matrix/game";

/** One generation of B3/S23, on a board of 0s and 1s whose outside is dead. */
export function lifeStep(board: M.Matrix<number>): M.Matrix<number> {
  return evolve(
    board,
    (alive, around) => {
      let near = 0;
      for (let i = 0; i < around.length; i++) near += around[i];
      return near === 3 ? 1 : near === 2 ? alive : 0;
    },
    { diagonal: true },
  );
}

/** A pattern in run-length encoding: `b` is dead, `o` is alive, `$` ends a row and `!` the pattern. */
export function readRle(text: string): M.Matrix<number> {
  const [runs] = text
    .replace(/^\s*[#x].*$/gm, "")
    .replace(/\s/g, "")
    .split("!");
  const cells = runs.replace(/(\d+)(\D)/g, (_, count: string, cell: string) => cell.repeat(Number(count)));
  return M.map(M.fromText(cells.replaceAll("$", "\n"), { pad: "b" }), (cell) => Number(cell === "o"));
}
