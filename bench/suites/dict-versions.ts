import { ordNumber } from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import { createRequire } from "node:module";
import type BTree from "sorted-btree";
import { bulkLoad } from "sorted-btree/extended/bulkLoad.js";
import type diffAgainstType from "sorted-btree/extended/diffAgainst.js";
import type unionType from "sorted-btree/extended/union.js";
import { timed } from "../harness/measure.js";
import { checksum, randomInts } from "../harness/random.js";
import type { Contender, Row, Suite, Table } from "../harness/suite.js";
import { OURS, faster, within } from "../harness/targets.js";

// Node and bundlers disagree on what a CommonJS module's default export is.
const load = createRequire(import.meta.url);
const diffAgainst = (load("sorted-btree/extended/diffAgainst.js") as { default: typeof diffAgainstType })
  .default;
const union = (load("sorted-btree/extended/union.js") as { default: typeof unionType }).default;

const COUNT = 100_000;
/** Each measurement goes round this many places, so that it does not stay in the cache. */
const PLACES = 100;
const PAGE = 50;
const PEER = "sorted-btree";

type Ours = Dict.Dict<number, number>;
type Entry = readonly [number, number];

const evens = (size: number): Entry[] => Array.from({ length: size }, (_, i) => [2 * i, i]);
const dictOf = (entries: readonly Entry[]): Ours => Dict.fromList(entries, ordNumber);
const treeOf = (entries: readonly Entry[]): BTree<number, number> =>
  bulkLoad(
    entries.map(([key]) => key),
    entries.map(([, value]) => value),
    32,
    ordNumber.compare,
  );

/** Times `work` once for each place that `prepare` makes from random keys of a Dict of this size. */
function atPlaces<P, R>(
  size: number,
  prepare: (key: () => number) => P,
  work: (place: P) => R,
  digest: (result: R) => number,
): ReturnType<Contender> {
  const random = randomInts(1);
  const places = Array.from({ length: PLACES }, () => prepare(() => 2 * random(size)));
  return timed({
    run: () => places.map(work),
    digest: (results) => checksum(results.map(digest)),
    operations: PLACES,
  });
}

/** Ten edits: changed, added and removed keys by turns. */
function edited<D>(
  base: D,
  key: () => number,
  set: (d: D, key: number, value: number) => D,
  remove: (d: D, key: number) => D,
): D {
  for (let i = 0; i < 10; i++) base = i % 3 === 2 ? remove(base, key()) : set(base, key() + (i % 3), -1);
  return base;
}

const editedDict = (dict: Ours, key: () => number): Ours =>
  edited(
    dict,
    key,
    (d, k, v) => Dict.insert(d, k, v),
    (d, k) => Dict.remove(d, k),
  );
const editedTree = (tree: BTree<number, number>, key: () => number): BTree<number, number> =>
  edited(
    tree,
    key,
    (d, k, v) => d.with(k, v, true),
    (d, k) => d.without(k),
  );

/** Times `work` on a Dict and each of many edited versions of it. */
function withVersions<R>(work: (dict: Ours, version: Ours) => R, digest: (result: R) => number) {
  return (size: number): Contender =>
    () => {
      const dict = dictOf(evens(size));
      return atPlaces(
        size,
        (key) => editedDict(dict, key),
        (version) => work(dict, version),
        digest,
      );
    };
}

const changes = withVersions(
  (dict, version) => Dict.changes(dict, version),
  (found) => checksum(found.map(([key]) => key)),
);

const peerChanges: Contender = () => {
  const tree = treeOf(evens(COUNT));
  const keysThatDiffer = (after: typeof tree): number[] => {
    const keys: number[] = [];
    const note = (key: number): void => void keys.push(key);
    diffAgainst(tree, after, note, note, note);
    return keys;
  };
  return atPlaces(
    COUNT,
    (key) => editedTree(tree, key),
    keysThatDiffer,
    (keys) => checksum(keys.toSorted((a, b) => a - b)),
  );
};

function firstPage(entries: Iterable<Entry>): Entry[] {
  const page: Entry[] = [];
  for (const entry of entries) if (page.push(entry) === PAGE) break;
  return page;
}

function paging(
  name: string,
  ours: (dict: Ours, key: number) => Iterable<Entry>,
  peer: (tree: BTree<number, number>, key: number) => Iterable<Entry>,
): Row {
  const contender =
    <D>(make: (entries: Entry[]) => D, from: (d: D, key: number) => Iterable<Entry>): Contender =>
    () => {
      const d = make(evens(COUNT));
      return atPlaces(
        COUNT,
        (key) => key(),
        (key) => firstPage(from(d, key)),
        (page) => checksum(page.flat()),
      );
    };
  return {
    name,
    contenders: { [OURS]: contender(dictOf, ours), [PEER]: contender(treeOf, peer) },
    targets: [faster([PEER], 1)],
  };
}

const tenKeys = (key: () => number): Entry[] =>
  [...new Set(Array.from({ length: 10 }, key))].sort((a, b) => a - b).map((k, i) => [k + (i % 2), -1]);

function uniting(
  name: string,
  ours: (dict: Ours, key: () => number) => Ours,
  peer: (tree: BTree<number, number>, key: () => number) => BTree<number, number>,
): Row {
  const contender =
    <D>(
      make: (entries: Entry[]) => D,
      other: (d: D, key: () => number) => D,
      unite: (a: D, b: D) => D,
      entries: (d: D) => Iterable<Entry>,
    ): Contender =>
    () => {
      const random = randomInts(1);
      const a = make(evens(COUNT));
      const b = other(a, () => 2 * random(COUNT));
      return timed({ run: () => unite(a, b), digest: (d) => checksum([...entries(d)].flat()) });
    };
  return {
    name,
    contenders: {
      [OURS]: contender(
        dictOf,
        ours,
        (a, b) => Dict.union(a, b),
        (d) => d,
      ),
      [PEER]: contender(
        treeOf,
        peer,
        (a, b) => union(a, b, (_: number, left: number) => left),
        (d) => d.entries(),
      ),
      rebuilding: contender(
        dictOf,
        ours,
        (a, b) => dictOf([...b, ...a]),
        (d) => d,
      ),
    },
    targets: [faster(["rebuilding"], 10), faster([PEER])],
  };
}

const versions: Table = {
  title: "Dict: pages and versions",
  method:
    "The Dict has 100,000 number keys. sorted-btree uses `diffAgainst`, `entries`, `entriesReversed` and `union`. `rebuilding` calls `fromList` with the entries of both Dicts.",
  unit: "time",
  rows: [
    {
      name: "`changes` after 10 edits",
      contenders: { [OURS]: changes(COUNT), [PEER]: peerChanges },
      targets: [faster([PEER], 1)],
    },
    paging(
      "`scan`, a page of 50",
      (dict, gte) => Dict.scan(dict, { gte }),
      (tree, key) => tree.entries(key),
    ),
    paging(
      "`scan`, a page of 50 in reverse",
      (dict, lte) => Dict.scan(dict, { lte, reverse: true }),
      (tree, key) => tree.entriesReversed(key),
    ),
    uniting("`union` with a version of itself", editedDict, editedTree),
    uniting(
      "`union` with 10 keys",
      (_, key) => dictOf(tenKeys(key)),
      (_, key) => treeOf(tenKeys(key)),
    ),
  ],
};

const SMALL = "1,000 keys";

function scaling(name: string, factor: number, work: (size: number) => Contender): Row {
  return {
    name,
    contenders: { [OURS]: work(1e6), [SMALL]: work(1000) },
    targets: [within(SMALL, factor)],
    // Two sizes give different results; the tests check these functions against a sorted array.
    agree: () => true,
  };
}

const growth: Table = {
  title: "Dict: a million keys compared with a thousand",
  method: "`ours` is a Dict with a million keys. It is edited, sliced and split at random places.",
  unit: "time",
  rows: [
    scaling("`changes` after 10 edits", 3, changes),
    scaling("`slice`", 4, (size) => () => {
      const dict = dictOf(evens(size));
      return atPlaces(
        size,
        (key) => [key() / 2, key() / 2].sort((a, b) => a - b),
        ([from, to]) => Dict.slice(dict, from, to),
        Dict.size,
      );
    }),
    scaling("`split`", 4, (size) => () => {
      const dict = dictOf(evens(size));
      return atPlaces(
        size,
        (key) => key(),
        (key) => Dict.split(dict, key),
        ([below]) => Dict.size(below),
      );
    }),
  ],
};

const LOADED = 200_000;
const BATCH = 500;
const FEWER = "5,000 keys";

function bulk(name: string, factor: number, work: (size: number) => Contender): Row {
  return {
    name,
    contenders: { [OURS]: work(LOADED), [FEWER]: work(5000) },
    targets: [within(FEWER, factor)],
    agree: () => true,
  };
}

const loaded: Table = {
  title: "Dict: 200,000 keys compared with 5,000",
  method:
    "`ours` has 200,000 keys, loaded with `fromList`. The first row loads two such Dicts, and then inserts new keys above those of each, in batches of 500; it shows the time per insert. A version differs by 10 edits.",
  unit: "time",
  rows: [
    bulk("`insert` after loading", 1.5, (size) => () => {
      const dicts = [dictOf(evens(size)), dictOf(evens(size))];
      const withBatch = (dict: Ours): Ours => {
        for (let i = 0; i < BATCH; i++) dict = Dict.insert(dict, 2 * size + i, i);
        return dict;
      };
      return timed({
        run: () => dicts.map(withBatch),
        digest: (grown) => grown.map(Dict.size),
        operations: 2 * BATCH,
      });
    }),
    bulk("`union`, keys that do not interleave", 4, (size) => () => {
      const early = dictOf(evens(size));
      const late = dictOf(evens(size).map(([key, value]) => [key + 2 * size, value]));
      return timed({ run: () => Dict.union(early, late), digest: Dict.size });
    }),
    bulk(
      "`diff` with a version",
      3,
      withVersions((dict, version) => Dict.diff(dict, version), Dict.size),
    ),
    bulk(
      "`intersect` with a version",
      3,
      withVersions((dict, version) => Dict.intersect(dict, version), Dict.size),
    ),
    bulk("`removeRange`", 4, (size) => () => {
      const dict = dictOf(evens(size));
      return atPlaces(
        size,
        (key) => [key(), key()].sort((a, b) => a - b),
        ([gte, lt]) => Dict.removeRange(dict, { gte, lt }),
        Dict.size,
      );
    }),
  ],
};

const suite: Suite = () => [versions, growth, loaded];
export default suite;
