// Arranges the API reference: each entry's exports are grouped by task, with one line for each.
import {
  Comment,
  type CommentDisplayPart,
  CommentTag,
  type DeclarationReflection,
  type ProjectReflection,
  ReflectionCategory,
  ReflectionKind,
} from "typedoc";

/** For each entry, such as `matrix/game`: the titles of its groups, and the names in each, with spaces between. */
export type Groups = Readonly<Record<string, Readonly<Record<string, string>>>>;

const text = (words: string): CommentDisplayPart => ({ kind: "text", text: words });

/** The first sentence of a comment. A full stop inside code or a link does not end it. */
function firstSentence(parts: readonly CommentDisplayPart[]): CommentDisplayPart[] {
  const sentence: CommentDisplayPart[] = [];
  for (const part of parts) {
    if (part.kind === "code" && part.text.startsWith("```")) break;
    const end = part.kind === "text" ? /(?<=[.?])(?<!\b(e\.g|i\.e)\.)\s|\n\n/.exec(part.text) : null;
    if (end) return [...sentence, text(part.text.slice(0, end.index))];
    sentence.push(part);
  }
  return sentence;
}

function summaryOf(item: DeclarationReflection): CommentDisplayPart[] {
  const target = item.isReference() ? item.getTargetReflectionDeep() : item;
  const comment = target.comment ?? (target.isDeclaration() ? target.signatures?.[0].comment : undefined);
  return firstSentence(comment?.summary ?? []);
}

const isMethod = ({ signatures, type }: DeclarationReflection): boolean =>
  (type?.type === "reflection" ? type.declaration.signatures : signatures) !== undefined;

/** A line for each method of an interface that has only methods, such as Pathfinder. */
function methodList(item: DeclarationReflection): CommentDisplayPart[] {
  const members = item.kindOf(ReflectionKind.Interface) ? (item.children ?? []) : [];
  if (members.length < 2 || !members.every(isMethod)) return [];
  return members
    .filter((method) => summaryOf(method).length > 0)
    .flatMap((method): CommentDisplayPart[] => [
      text("\n- "),
      { kind: "inline-tag", tag: "@link", text: method.name, target: method },
      text(": "),
      ...summaryOf(method),
    ]);
}

/** TypeDoc would repeat a function's comment under each of its call styles. */
function commentOnce(item: DeclarationReflection): void {
  const signatures = item.signatures ?? [];
  if (signatures.length < 2) return;
  item.comment ??= signatures[0].comment ?? new Comment();
  const shared = Comment.combineDisplayParts(item.comment.summary);
  for (const signature of signatures)
    if (Comment.combineDisplayParts(signature.comment?.summary) === shared) delete signature.comment;
}

/** Gives an export its line. Returns false if it has nothing to make one from. */
function summarize(item: DeclarationReflection): boolean {
  commentOnce(item);
  const summary = summaryOf(item);
  const owner = item.comment ? item : (item.signatures?.[0] ?? item);
  (owner.comment ??= new Comment()).blockTags.push(
    new CommentTag("@summary", [...summary, ...methodList(item)]),
  );
  return Comment.combineDisplayParts(summary).trim() !== "";
}

/** An entry exports again the types that its signatures name. They have their group in the entry that they come from. */
const isBorrowedType = (item: DeclarationReflection): boolean =>
  item.isReference() &&
  item.getTargetReflectionDeep().kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias]);

/** Returns the problems: exports with no group or no summary, and names in a group that are not exported. */
export function arrangeReference(project: ProjectReflection, groups: Groups): string[] {
  const problems: string[] = [];
  for (const entry of project.children ?? []) {
    const items = entry.children ?? [];
    for (const item of [entry, ...items])
      if (!summarize(item)) problems.push(`${item.getFullName()} has no summary. Give it a doc comment.`);

    const ungrouped = new Set(items);
    const table = groups[entry.name.replace(/^@.*?\//, "")] ?? {};
    entry.categories = Object.entries(table).map(([title, names]) => {
      const category = new ReflectionCategory(title);
      for (const name of names.split(" ")) {
        const named = [...ungrouped].filter((item) => item.name === name);
        if (named.length === 0) problems.push(`${entry.name}.${name} is in two groups, or is not exported.`);
        for (const item of named) ungrouped.delete(item);
        category.children.push(...named);
      }
      return category;
    });
    const borrowed = new ReflectionCategory("Types from other entries");
    borrowed.children = [...ungrouped].filter(isBorrowedType);
    if (borrowed.children.length > 0) entry.categories.push(borrowed);
    for (const item of [...ungrouped].filter((item) => !isBorrowedType(item)))
      problems.push(`${item.getFullName()} has no group. Add it to scripts/site/groups.ts.`);
  }
  return problems;
}
