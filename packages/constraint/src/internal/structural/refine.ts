// Matches the members of sets with no trial and error, by partition refinement, as in Hopcroft's minimisation of
// automata. Objects that look alike start in one block. A block splits when its objects differ in how they refer to
// another block, and those that are still together at the end are equal. O(m log n) for m references among n objects.
import { isObject } from "../check.js";
import { contentsOf } from "./contents.js";

interface Vertex {
  block: Block;
  readonly referrers: [from: Vertex, label: number][];
}

interface Block {
  readonly vertices: Set<Vertex>;
  /** Whether it has yet to be used to split others. */
  waiting: boolean;
}

const newBlock = (): Block => ({ vertices: new Set(), waiting: false });
const ascending = (a: number, b: number): number => a - b;

function getOrAdd<K, V>(map: Map<K, V>, key: K, make: () => V): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}

function move(vertex: Vertex, block: Block): void {
  vertex.block.vertices.delete(vertex);
  (vertex.block = block).vertices.add(vertex);
}

/** The index of the one that equals `value`, which is added if none does. `equals` offers nothing faster than trying each. */
function indexAmong(distinct: object[], value: object, equals: (other: object) => boolean): number {
  const index = distinct.findIndex(equals);
  return index < 0 ? distinct.push(value) - 1 : index;
}

/** A vertex for every object within reach of the roots, in blocks by their kinds and the primitives that they hold. */
function explore(roots: readonly object[]): [vertices: Map<object, Vertex>, blocks: Block[]] {
  const ids = new Map<unknown, number>();
  const nextId = (): number => ids.size;
  const idOf = (value: unknown): number => getOrAdd(ids, value, nextId);
  const memberLabel = -1;

  const vertices = new Map<object, Vertex>();
  const unplaced = newBlock();
  const newVertex = (): Vertex => ({ block: unplaced, referrers: [] });
  for (const root of roots) getOrAdd(vertices, root, newVertex);

  const blocks = new Map<string, Block>();
  // Of the objects that look alike and can compare themselves, one of each value met so far.
  const distinct = new Map<string, object[]>();
  // The loop also reaches the vertices that it adds.
  for (const [object, vertex] of vertices) {
    const link = (label: number, value: unknown): string => {
      if (!isObject(value)) return `${label}:${idOf(value)}`;
      getOrAdd(vertices, value, newVertex).referrers.push([vertex, label]);
      return `${label}`;
    };
    const { kind, items = [], fields = [], members = [], equals } = contentsOf(object);
    const parts = fields.map((key) => link(idOf(key), Reflect.get(object, key)));
    for (let i = 0; i < items.length; i++) parts.push(link(memberLabel - 1 - i, items[i]));
    for (const member of members) parts.push(link(memberLabel, member));
    const look = `${idOf(kind)} ${parts.sort().join()}`;
    const variant = equals
      ? indexAmong(
          getOrAdd(distinct, look, () => []),
          object,
          equals,
        )
      : "";
    move(vertex, getOrAdd(blocks, `${look} ${variant}`, newBlock));
  }
  return [vertices, [...blocks.values()]];
}

/** Those that refer to `splitter`, by block, and then by the labels that they do it with. */
function referrersOf(splitter: Block): Map<Block, Map<string, Vertex[]>> {
  const labels = new Map<Vertex, number[]>();
  for (const { referrers } of splitter.vertices)
    for (const [from, label] of referrers) getOrAdd(labels, from, () => []).push(label);
  const groups = new Map<Block, Map<string, Vertex[]>>();
  for (const [vertex, used] of labels) {
    const inBlock = getOrAdd(groups, vertex.block, () => new Map<string, Vertex[]>());
    getOrAdd(inBlock, used.sort(ascending).join(), () => []).push(vertex);
  }
  return groups;
}

/** Whether each of these pairs is equal by content. */
export function allAlike(pairs: readonly [object, object][]): boolean {
  const [vertices, waiting] = explore(pairs.flat());
  for (const block of waiting) block.waiting = true;
  for (let splitter; (splitter = waiting.pop());) {
    splitter.waiting = false;
    for (const [block, groups] of referrersOf(splitter)) {
      const parts = [block];
      for (const group of groups.values()) {
        // The last group can stay where it is, if nothing else is left there.
        if (group.length === block.vertices.size) break;
        const part = newBlock();
        for (const vertex of group) move(vertex, part);
        parts.push(part);
      }
      // Once the whole has been used, its largest part would split nothing that the others do not. Hence the log n.
      const spared = block.waiting
        ? block
        : parts.reduce((a, b) => (b.vertices.size > a.vertices.size ? b : a));
      for (const part of parts) {
        if (part === spared) continue;
        part.waiting = true;
        waiting.push(part);
      }
    }
  }
  return pairs.every(([x, y]) => vertices.get(x)?.block === vertices.get(y)?.block);
}
