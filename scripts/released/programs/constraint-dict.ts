// An inventory, kept in a variable that is reassigned.
import * as C from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import { same } from "./check.js";

export let bag = Dict.fromList(
  [
    ["gold", 5],
    ["key", 1],
  ],
  C.ordString,
);
const saved = bag;
bag = Dict.update(bag, "rope", (n = 0) => n + 1);
bag = Dict.filter(bag, (name) => name !== "key");
bag = C.pipe(
  bag,
  Dict.insert("axe", 1),
  Dict.remove("none"),
  Dict.map((_, n) => n * 2),
);
bag = Dict.unionWith(bag, saved, (a, b) => a + b);

same(
  [...bag],
  [
    ["axe", 2],
    ["gold", 15],
    ["key", 1],
    ["rope", 2],
  ],
);
same(JSON.stringify(saved), '[["gold",5],["key",1]]');
same(
  [Dict.at(bag, -1), Dict.indexOf(bag, "key"), Dict.floor(bag, "h"), Dict.ceiling(bag, "h")],
  [["rope", 2], 2, ["gold", 15], ["key", 1]],
);
same([...Dict.range(bag, "b", "l")].length, 2);
same(
  [Dict.foldl(bag, 0, (_, n, sum) => sum + n), Dict.foldr(saved, "", (name, _, text) => text + name)],
  [20, "keygold"],
);
same(
  [Dict.keys(Dict.diff(bag, saved)), Dict.values(Dict.intersect(bag, saved))],
  [
    ["axe", "rope"],
    [15, 1],
  ],
);
same(Dict.partition(bag, (_, n) => n > 2).map(Dict.size), [1, 3]);
same(Dict.eqDict(C.eqStrict).eq(bag, saved), false);

export const chests = Dict.singleton([2, 0], "chest", C.ordTuple(C.ordNumber, C.ordNumber));
same(Dict.get(chests, [2, 0]), "chest");

class Cache {
  entries: Dict.Dict<string, number[]> = Dict.empty(C.ordString);
}
const orNew = (dict: Dict.Dict<string, number[]> = Dict.empty(C.ordString)) => Dict.insert(dict, "a", []);
same(Dict.size(Dict.union(new Cache().entries, orNew())), 1);
