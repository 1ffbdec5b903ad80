import * as C from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import * as Sorted from "@scope/constraint/set";
import { isReactive, reactive, ref } from "@vue/reactivity";
import _ from "lodash";
import { describe, expect, test } from "vitest";

describe.each([
  ["ordString", C.ordString],
  ["a Collator", new Intl.Collator("en")],
])("under %s", (_name, ord: C.Ord<string>) => {
  const names = Array.from({ length: 200 }, (_, i) => `n${i}`);
  const dict = Dict.fromList(
    names.map((name) => [name, { name }] as const),
    ord,
  );
  const set = Sorted.fromList(names, ord);

  test("lodash makes a copy that works, and that equals the original", () => {
    const copy = _.cloneDeep({ dict, set });
    expect(_.isEqual(copy, { dict, set })).toBe(true);
    expect(Dict.get(copy.dict, "n7")).toEqual({ name: "n7" });
    expect(Dict.get(copy.dict, "n7")).not.toBe(Dict.get(dict, "n7"));
    expect(Sorted.changes(set, Sorted.insert(copy.set, "x"))).toEqual({ added: ["x"], removed: [] });
    expect(_.isEqual(Dict.remove(copy.dict, "n7"), dict)).toBe(false);
  });

  test("Vue leaves them alone", () => {
    expect(ref(dict).value).toBe(dict);
    expect(isReactive(reactive({ set }).set)).toBe(false);
  });
});
