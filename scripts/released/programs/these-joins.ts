// What was added, removed and kept.
import * as C from "@scope/constraint";
import * as T from "@scope/these";
import { same } from "./check.js";

const id = (item: { id: number }) => item.id;
export const joined = T.partition(T.alignBy([{ id: 1 }, { id: 2 }], [{ id: 2 }, { id: 3 }], id, id).values());
same(joined, { onlyLeft: [{ id: 1 }], onlyRight: [{ id: 3 }], both: [[{ id: 2 }, { id: 2 }]] });
same(T.align([1, 2, 3], [10]).map(T.merge((a: number, b: number) => a + b)), [11, 2, 3]);
same(T.unalign(T.align("ab", [1])), [["a", "b"], [1]]);
same(T.alignRecords({ hp: 5, mp: 1 }, { hp: 7 }), { hp: T.Both(5, 7), mp: T.This(1) });
same([...T.alignMaps(new Map([["a", 1]]), new Map([["b", 2]])).keys()], ["a", "b"]);
same(
  [...T.alignSorted<number, number>([1, 3], [2, 3], (a, b) => a - b)],
  [T.This(1), T.That(2), T.Both(3, 3)],
);

const stream = new ReadableStream<number>({
  start(controller) {
    controller.enqueue(1);
    controller.enqueue(2);
    controller.close();
  },
});
const tags: string[] = [];
for await (const t of T.alignSortedAsync(stream, [2], C.ordNumber.compare)) tags.push(t.tag);
same([tags, stream.locked], [["This", "Both"], false]);
