// A level editor with undo.
import * as C from "@scope/constraint";
import * as M from "@scope/matrix";
import { same, throws } from "./check.js";

export let level = M.fromText("###\n#.#\n###");
const history = [level];
level = M.set(level, 1, 1, "@");
level = M.pipe(
  level,
  M.update(0, 0, (tile) => tile + "!"),
  M.setMany([[2, 2]], ["x"]),
);
level = M.edit(level, (draft) => draft.set(1, 0, draft.get(1, 1) ?? "?"));
same(M.toText(level), "#!@#\n#@#\n##x");

export const undo = M.changes(level, history[0]!);
same(M.diff(M.applyChanges(level, undo), history[0]!), []);
same([M.get(level, -1, 0), M.inBounds(level, 0.5, 0), M.size(level)], [undefined, false, [3, 3]]);
same(M.toText(M.paste(M.repeat(3, 1, "."), 1, 0, M.rowVector("abc"))), ".ab");
same(M.toText(M.resize(M.slice(level, 1, 2, 0, 1), 2, 1, "_")), "@_");
same(JSON.stringify(M.numbered(2, 1)), '{"width":2,"height":1,"cells":[0,1]}');
same(M.rows(M.fromJSON<number>(JSON.parse('{"width":2,"height":1,"cells":[0,1]}'))), [[0, 1]]);
same(M.eqMatrix(C.eqStrict).eq(M.fromJSON(M.toJSON(level)), level), true);
throws(() => M.fromList([[1], [2, 3]]), RangeError);

let found = M.find(level, (tile) => tile === "@");
found = M.find(level, (tile) => tile === "x");
same(found, [2, 2, "x"]);
export const players = M.findAll<string>(level, (tile) => tile === "@");
same(
  players.map(([x, y]) => [x, y]),
  [
    [1, 0],
    [1, 1],
  ],
);
