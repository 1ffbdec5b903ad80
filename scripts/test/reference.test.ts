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
import { glossary } from "../site/glossary.js";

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

test("a name in a guide gets a link only where it can mean nothing else", () => {
  const project = new ProjectReflection("", new FileRegistry());
  const entries = { "constraint/dict": "map changes fromSorted rank floor", "constraint/set": "changes" };
  for (const [id, names] of Object.entries(entries)) {
    const entry = new DeclarationReflection(`@acme/${id}`, ReflectionKind.Module, project);
    project.addChild(entry);
    for (const name of names.split(" "))
      entry.addChild(new DeclarationReflection(name, ReflectionKind.Function, entry));
  }
  const groups = Object.fromEntries(Object.entries(entries).map(([id, All]) => [id, { All }]));
  const catalog = catalogOf(project, groups);
  const called = ["Dict.map", "Dict.changes", "Dict.rank"];
  const used = new Set([...catalog.items.values()].filter(({ title }) => called.includes(title)));
  const linked = (...names: string[]) =>
    names.map((name) => glossary(catalog, Object.keys(entries))(name, used)?.title);
  expect(linked("Set.changes", "Dict.map", "fromSorted", "rank")).toEqual([
    "Set.changes",
    "Dict.map",
    "Dict.fromSorted",
    "Dict.rank",
  ]);
  // An array has the first, both entries have the second, and the third is a plain word that the code does not call.
  expect(linked("map", "changes", "floor")).toEqual([undefined, undefined, undefined]);
});
