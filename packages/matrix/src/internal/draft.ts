import type { Draft, Matrix } from "../types.js";
import { checkFunction, locate, lookUp, open } from "./check.js";
import { Editor } from "./storage/editor.js";

/** Runs `body` with a draft of `m`, which stops working when the body ends. */
export function withDraft<A>(caller: string, m: Matrix<A>, body: (draft: Draft<A>) => unknown): Matrix<A> {
  const grid = open(caller, m);
  checkFunction(caller, "the callback", body);
  const editor = new Editor(grid);
  let ended = false;
  const indexOf = (x: number, y: number, find = locate): number => {
    if (ended)
      throw new TypeError(
        `Matrix.${caller}: the draft was used at (${x}, ${y}) after its callback had ended`,
      );
    return find(caller, grid, x, y);
  };
  try {
    const result = body({
      get(x, y) {
        const index = indexOf(x, y, lookUp);
        return index < 0 ? undefined : editor.read(index);
      },
      set(x, y, value) {
        const index = indexOf(x, y);
        if (index >= 0) editor.write(index, value);
      },
      update(x, y, f) {
        checkFunction(caller, "f", f);
        const index = indexOf(x, y);
        if (index >= 0) editor.write(index, f(editor.read(index)));
      },
    });
    if (typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then === "function") {
      throw new TypeError(
        `Matrix.${caller}: the callback returned a promise, but must finish its writes at once`,
      );
    }
  } finally {
    ended = true;
  }
  return editor.finish();
}
