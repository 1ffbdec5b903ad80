// A button that has a label, an icon or both.
import * as C from "@scope/constraint";
import * as T from "@scope/these";
import { same } from "./check.js";

export const buttons: T.These<string, number>[] = [T.This("Save"), T.That(7), T.Both("Back", 2)];
export const caption = T.match({
  This: (label: string) => label,
  That: (icon: number) => `#${icon}`,
  Both: (label: string, icon: number) => `#${icon} ${label}`,
});
same(buttons.map(caption), ["Save", "#7", "#2 Back"]);
same(
  buttons.filter(T.isThis).map((t) => t.left.toUpperCase()),
  ["SAVE"],
);
same(buttons.find(T.isBoth)?.right.toFixed(), "2");
same(buttons.map(T.swap)[0], T.That("Save"));
same(buttons.map(T.toPair("", 0)), [
  ["Save", 0],
  ["", 7],
  ["Back", 2],
]);
same(
  buttons.map((t) => (T.isThis<string, number>(t) ? t.left.length : t.right + 1)),
  [4, 8, 3],
);
same(
  buttons.map((t) => C.pipe(t, T.isThat)),
  [false, true, false],
);

const test: <A, B>(t: T.These<A, B>) => t is T.Both<A, B> = T.isBoth;
const rightOf = <A, B>(t: T.These<A, B>): B | undefined => (T.isThis(t) ? undefined : t.right);
const onlyLefts = <A, B>(ts: T.These<A, B>[]): A[] => ts.filter(T.isThis).map((t) => t.left);
same([buttons.some(test), buttons.map(rightOf), onlyLefts(buttons)], [true, [undefined, 7, 2], ["Save"]]);

let button = T.Both("a", 1);
button = T.mapThat(button, (n) => n + 1);
button = T.andThen(button, (n) => T.Both("b", n * 2), C.monoidString);
same(JSON.stringify(button), '{"tag":"Both","left":"ab","right":4}');
button = T.This("c");
same(
  T.these(
    button,
    (s) => s,
    String,
    (s) => s,
  ),
  "c",
);
same([T.fromOptional(0, null), T.fromOptional(null, undefined)], [T.This(0), undefined]);
same([...buttons].reverse().sort(T.ordThese(C.ordString, C.ordNumber).compare), buttons);
