// Tasks with optional fields.
import * as C from "@scope/constraint";
import * as Sorted from "@scope/constraint/set";
import { same, throws } from "./check.js";

interface Task {
  id: number;
  priority: "high" | "low";
  due?: Date;
}
const tasks: Task[] = [
  { id: 1, priority: "low", due: new Date(1) },
  { id: 2, priority: "high" },
  { id: 3, priority: "high", due: new Date(2) },
];
const byUrgency = C.ordStruct({ priority: C.ordRank(["high", "low"]), due: C.ordMaybeLast(C.ordDate) });
const ids = (ord: C.Ord<Task>) => C.run(C.sort(tasks), ord).map((task) => task.id);

same(ids(byUrgency), [3, 2, 1]);
same(byUrgency.compare({ priority: "low" }, { priority: "high" }), C.GT);
same(
  [...tasks].sort(byUrgency.compare).map((task) => task.id),
  [3, 2, 1],
);
same(
  ids(C.ordThen(C.ordStruct({ due: C.ordMaybe(C.ordDate) }), C.ordStruct({ id: C.ordNumber }))),
  [2, 1, 3],
);
same(ids(C.ordReverse<Task>(byUrgency)), [1, 2, 3]);
same(
  C.run(C.member(tasks, { id: 9, priority: "low" }), C.eqStruct({ due: C.eqMaybe(C.eqFromOrd(C.ordDate)) })),
  true,
);
same(
  C.run(
    C.sortBy(tasks, (task) => [task.priority, task.id]),
    C.ordTuple(C.ordString, C.ordNumber),
  )[0]?.id,
  2,
);
same(Sorted.size(Sorted.fromList<Task>(tasks, byUrgency)), 3);

const board: Sorted.SortedSet<Task> = Sorted.singleton(tasks[0]!, C.ordStruct({ id: C.ordNumber }));
const dated: Sorted.SortedSet<Required<Task>> = Sorted.filter(
  board,
  (task): task is Required<Task> => "due" in task,
);
same(Sorted.first(dated)?.due.getTime(), 1);
throws(() => Sorted.insert(Sorted.singleton(1, C.ordNumber), JSON.parse("null")), TypeError);
