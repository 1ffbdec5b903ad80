import {
  Comment,
  type CommentDisplayPart,
  DeclarationReflection,
  FileRegistry,
  ProjectReflection,
  ReflectionKind,
} from "typedoc";
import { expect, test } from "vitest";
import { catalogOf, commentOf, firstSentence } from "../site/catalog.js";

/** Arranges an entry whose exports have these comments. */
function arrange(comments: Record<string, string>, groups: Record<string, string>) {
  const project = new ProjectReflection("", new FileRegistry());
  const add = (
    parent: ProjectReflection | DeclarationReflection,
    name: string,
    kind: ReflectionKind,
    comment: string,
  ) => {
    const item = new DeclarationReflection(name, kind, parent);
    const parts = comment
      .split(/(`.*?`)/)
      .map((text): CommentDisplayPart => ({ kind: text.startsWith("`") ? "code" : "text", text }));
    if (comment) item.comment = new Comment(parts);
    parent.addChild(item);
    return item;
  };
  const entry = add(project, "@acme/grid", ReflectionKind.Module, "A grid.");
  for (const [name, comment] of Object.entries(comments)) add(entry, name, ReflectionKind.Function, comment);
  const { problems, sections } = catalogOf(project, { grid: groups });
  const lines = sections[0].groups.map(({ title, items }) => [
    title,
    ...items.map(({ reflection }) => Comment.combineDisplayParts(firstSentence(commentOf(reflection)))),
  ]);
  return { problems, lines };
}

test("exports are listed in the table's order, each with its first sentence", () => {
  const comments = {
    set: "Writes `a. b`, e.g. 0.5.\nIt is fast.",
    get: "Reads\none cell.",
    at: "Looks\n\nMore.",
  };
  expect(arrange(comments, { Read: "at get", Write: "set" })).toEqual({
    problems: [],
    lines: [
      ["Read", "Looks", "Reads\none cell."],
      ["Write", "Writes `a. b`, e.g. 0.5."],
    ],
  });
});

test("an export with no summary or no group is a problem, and so is a wrong name in the table", () => {
  expect(arrange({ get: "", set: "Writes." }, { Read: "get gone" }).problems).toEqual([
    expect.stringContaining("get has no summary"),
    expect.stringContaining("gone is in two groups, or is not exported"),
    expect.stringContaining("set has no group"),
  ]);
});
