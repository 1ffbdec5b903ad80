// Nothing is picked, so the key is undefined.
import * as C from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import * as Sorted from "@scope/constraint/set";
import { same } from "./check.js";

const picked: string[] = [];
const query = JSON.parse('{ "id": null }');
const names = Dict.fromList(
  [
    [1, "Ann"],
    [2, "Bo"],
  ],
  C.ordNumber,
);
const tags = Sorted.fromList(["a", "b"], C.ordString);
same(
  [Dict.get(names, query.id), Dict.member(names, query.other), Dict.indexOf(names, query.id)],
  [undefined, false, undefined],
);
same([Sorted.member(tags, picked[0]!), Sorted.size(Sorted.remove(tags, picked[0]!))], [false, 2]);
same([Dict.size(Dict.remove(names, query.id)), Dict.floor(names, query.other)], [2, undefined]);
same(Dict.at(names, Dict.indexOf(names, 3)!), undefined);
same([...Dict.range(names, query.other, 2)], [[1, "Ann"]]);
same(C.run(C.binarySearch(["a", "b"], picked[0]!), C.ordString), undefined);
