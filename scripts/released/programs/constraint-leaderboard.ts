// A leaderboard that is kept in step with a server.
import * as C from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import * as Sorted from "@scope/constraint/set";
import { same } from "./check.js";

interface Player {
  id: number;
  name: string;
  score: number;
  joined?: Date;
}
const byScore = C.ordStruct({ score: C.ordReverse(C.ordNumber), id: C.ordNumber });
export const byJoined = C.ordThen(C.ordStruct({ joined: C.ordMaybeLast(C.ordDate) }), byScore);
export const byField = <A>(ord: C.Ord<A>) => C.ordStruct({ value: ord });

let board: Sorted.SortedSet<Player> = Sorted.empty(byScore);
board = Sorted.insert(board, { id: 1, name: "Ann", score: 9 });
board = C.pipe(board, Sorted.insert({ id: 2, name: "Bo", score: 5 }));
same(Sorted.rank(board, { id: 3, name: "Cy", score: 7 }), 1);
same([board].map(Sorted.rank<Player>({ id: 3, name: "Cy", score: 0 })), [2]);

const server = Dict.fromList(
  [
    ["ann", 9],
    ["bo", 5],
  ],
  C.ordString,
);
const next = Dict.insert(Dict.remove(server, "bo"), "cy", 7);
let client = server;
client = Dict.applyChanges(client, JSON.parse(JSON.stringify(Dict.changes(server, next))));
same([Dict.toList(client), Dict.rank<string, number>(client, "b")], [Dict.toList(next), 1]);
client = C.pipe(client, Dict.applyChanges(Dict.changes(next, server)));
same(Dict.toList(client), Dict.toList(server));
