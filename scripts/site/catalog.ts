// Decides which pages the API reference has: one for each export, and one for each method of a Pathfinder.
import {
  Comment,
  type CommentDisplayPart,
  type DeclarationReflection,
  type ProjectReflection,
  type Reflection,
  ReflectionKind,
  type SignatureReflection,
} from "typedoc";

/** For each entry, such as `matrix/game`: the titles of its groups, and the names in each, with spaces between. */
export type Groups = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** Something that has a page. */
export interface Item {
  readonly reflection: DeclarationReflection;
  /** Such as `Dict.scan`. */
  readonly title: string;
  /** The page's path in the site, without an extension. */
  readonly address: string;
  /** The entry that declares it. */
  readonly specifier: string;
  readonly kind: "value" | "type" | "method";
}

/** The page of one entry. */
export interface Section {
  readonly reflection: DeclarationReflection;
  readonly specifier: string;
  readonly address: string;
  readonly groups: readonly { readonly title: string; readonly items: readonly Item[] }[];
}

export interface Catalog {
  readonly sections: readonly Section[];
  readonly items: ReadonlyMap<Reflection, Item>;
  /** Exports with no group or no comment, and names in a group that are not exported. */
  readonly problems: readonly string[];
}

/** Several entries have a `map` or a `get`, so titles say whose it is. */
export const PREFIXES: Readonly<Record<string, string | undefined>> = {
  matrix: "Matrix",
  constraint: "Constraint",
  "constraint/dict": "Dict",
  "constraint/set": "Set",
  these: "These",
  "these/outcome": "Outcome",
};

/** The interfaces whose methods are main functions, with a page each. */
const WITH_METHOD_PAGES = ["Pathfinder"];

export const idOf = (specifier: string): string => specifier.replace(/^@.*?\//, "");

export function signaturesOf({ signatures, type }: DeclarationReflection): SignatureReflection[] {
  return signatures ?? (type?.type === "reflection" ? type.declaration.signatures : undefined) ?? [];
}

export function commentOf(item: DeclarationReflection): CommentDisplayPart[] {
  const summaries = [item, ...signaturesOf(item)].map(({ comment }) => comment?.summary ?? []);
  return summaries.find((parts) => Comment.combineDisplayParts(parts).trim() !== "") ?? [];
}

/** The first sentence of a comment. A full stop inside code or a link does not end it. */
export function firstSentence(parts: readonly CommentDisplayPart[]): CommentDisplayPart[] {
  const sentence: CommentDisplayPart[] = [];
  for (const part of parts) {
    if (part.kind === "code" && part.text.startsWith("```")) break;
    const end = part.kind === "text" ? /(?<=[.?])(?<!\b(e\.g|i\.e)\.)\s|\n\n/.exec(part.text) : null;
    if (end) return [...sentence, { kind: "text", text: part.text.slice(0, end.index) }];
    sentence.push(part);
  }
  return sentence;
}

function itemsOf(reflection: DeclarationReflection, specifier: string): Item[] {
  const { name } = reflection;
  const folder = `reference/${idOf(specifier)}`;
  if (!reflection.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias])) {
    const title = [PREFIXES[idOf(specifier)], name].filter(Boolean).join(".");
    return [{ reflection, specifier, kind: "value", title, address: `${folder}/${name}` }];
  }
  const methods = (WITH_METHOD_PAGES.includes(name) ? (reflection.children ?? []) : []).map(
    (method): Item => {
      const title = `${name}.${method.name}`;
      return { reflection: method, specifier, kind: "method", title, address: `${folder}/${title}` };
    },
  );
  // Types have a folder of their own, as some file systems take `Matrix` and `matrix` for one name.
  return [
    { reflection, specifier, kind: "type", title: name, address: `${folder}/types/${name}` },
    ...methods,
  ];
}

export function catalogOf(project: ProjectReflection, table: Groups): Catalog {
  const entries = project.children ?? [];
  const items = new Map<Reflection, Item>(
    entries
      .flatMap(({ name, children = [] }) =>
        children.flatMap((each) => (each.isReference() ? [] : itemsOf(each, name))),
      )
      .map((item) => [item.reflection, item]),
  );
  const problems = [...entries, ...[...items.values()].map(({ reflection }) => reflection)]
    .filter((reflection) => commentOf(reflection).length === 0)
    .map((reflection) => `${reflection.getFullName()} has no summary. Give it a doc comment.`);

  const pagesOf = (exported: DeclarationReflection): Item[] => {
    const target = exported.isReference() ? exported.getTargetReflectionDeep() : exported;
    return [...items.values()].filter(
      ({ reflection }) => reflection === target || reflection.parent === target,
    );
  };
  // An entry exports again the types that its signatures name. They have their group in the entry that they come from.
  const isBorrowedType = (each: DeclarationReflection): boolean =>
    each.isReference() && pagesOf(each)[0].kind === "type";

  const sections = entries.map((entry): Section => {
    const ungrouped = new Set(entry.children);
    const groups = Object.entries(table[idOf(entry.name)] ?? {}).map(([title, names]) => ({
      title,
      items: names.split(" ").flatMap((name) => {
        const named = [...ungrouped].filter((each) => each.name === name);
        if (named.length === 0) problems.push(`${entry.name}.${name} is in two groups, or is not exported.`);
        for (const each of named) ungrouped.delete(each);
        return named.flatMap(pagesOf);
      }),
    }));
    const borrowed = [...ungrouped].filter(isBorrowedType).flatMap(pagesOf);
    if (borrowed.length > 0) groups.push({ title: "Types from other entries", items: borrowed });
    for (const each of [...ungrouped].filter((each) => !isBorrowedType(each)))
      problems.push(`${each.getFullName()} has no group. Add it to scripts/site/groups.ts.`);
    return {
      reflection: entry,
      specifier: entry.name,
      address: `reference/${idOf(entry.name)}/index`,
      groups,
    };
  });
  // In the order of the table.
  const place = ({ specifier }: Section): number => Object.keys(table).indexOf(idOf(specifier));
  return { sections: sections.sort((a, b) => place(a) - place(b)), items, problems };
}

export const exportsOf = ({ groups }: Section): Item[] => groups.flatMap(({ items }) => items);

export const linkTo = ({ address }: { readonly address: string }, text: string): string =>
  `[${text}](/${address}.md)`;
