// Writes the pages of the API reference, from what TypeDoc has read.
import { format } from "prettier";
import {
  type CommentDisplayPart,
  type DeclarationReflection,
  type ParameterReflection,
  Reflection,
  type SignatureReflection,
  type SomeType,
} from "typedoc";
import { importsOf } from "../docs/complete.js";
import { packages } from "../workspace.js";
import {
  type Catalog,
  type Item,
  type Section,
  commentOf,
  exportsOf,
  firstSentence,
  linkTo,
  signaturesOf,
} from "./catalog.js";
import { listing, withPrograms } from "./copy.js";
import type { Mention } from "./cross-links.js";
import { resultOf, textOf } from "./type-text.js";

/** The names of the parameters whose fields are listed. */
const OPTIONS = ["options", "query", "bounds", "shape", "cases"];
const MOST_GUIDE_LINKS = 6;

const INTRODUCTION = `# API reference

Choose what you import from. Its page lists the functions by task, with a line for each.

Many functions also have a piped form. It leaves out the first argument, and gives a function for \`pipe\`.`;

function prose(parts: readonly CommentDisplayPart[], { items }: Catalog): string {
  const texts = parts.map((part) => {
    if (part.kind !== "inline-tag") return part.text;
    const target = part.target instanceof Reflection ? part.target : undefined;
    const item = target && (items.get(target) ?? items.get(target.parent ?? target));
    return item ? linkTo(item, `\`${part.text}\``) : `\`${part.text}\``;
  });
  return texts.join("");
}

/** A table without the columns that are empty, or nothing if it has no rows. */
function table(titles: readonly string[], rows: readonly (readonly string[])[]): string {
  if (rows.length === 0) return "";
  const line = (cells: readonly string[]): string => {
    const kept = cells.filter((_, x) => rows.some((row) => row[x] !== ""));
    return `| ${kept.map((cell) => cell.replace(/\s+/g, " ").replaceAll("|", "\\|")).join(" | ")} |`;
  };
  return [titles, titles.map(() => "---"), ...rows].map(line).join("\n");
}

const titled = (title: string, body: string): string => (body === "" ? "" : `## ${title}\n\n${body}`);

/** A type, with links to the types of ours that it names. */
function typeLinks(type: string, { specifier }: Item, { sections }: Catalog): string {
  const known = sections.filter((section) => section.specifier === specifier).flatMap(exportsOf);
  // Markdown would take some of these signs for its own.
  const escaped = type.replace(/[<>[\]*_]/g, "\\$&");
  const linked = escaped.replace(/\b[A-Z]\w+/g, (name) => {
    const item = known.find(({ kind, title }) => kind === "type" && title === name);
    return item ? linkTo(item, name) : name;
  });
  return `<code>${linked}</code>`;
}

/** The rows for parameters or fields. */
function rowsFor(
  members: readonly (DeclarationReflection | ParameterReflection)[],
  item: Item,
  catalog: Catalog,
): string[][] {
  return members.map((member) => {
    const isOptional = member.flags.isOptional || member.defaultValue !== undefined;
    // An optional one also accepts `undefined`, which needs no saying.
    const type = isOptional
      ? textOf(member).replace(/^\((.*)\) \| undefined$| \| undefined$/, "$1")
      : textOf(member);
    // On a constant with both call styles, TypeDoc leaves the `@param` tags in the constant's comment.
    const tag = item.reflection.comment?.getIdentifiedTag(member.name, "@param");
    const comment = member.isDeclaration()
      ? commentOf(member)
      : (member.comment?.summary ?? tag?.content ?? []);
    return [
      `\`${member.flags.isRest ? "..." : ""}${member.name}\`${isOptional ? " (optional)" : ""}`,
      typeLinks(type, item, catalog),
      prose(comment, catalog).replace(/```[^]*?```/g, ""),
    ];
  });
}

function fieldsOf(type: SomeType | undefined): DeclarationReflection[] {
  if (type?.type === "intersection" || type?.type === "union") return type.types.flatMap(fieldsOf);
  if (type?.type === "reflection") return type.declaration.children ?? [];
  if (type?.type !== "reference" || !type.reflection?.isDeclaration()) return [];
  return type.reflection.children ?? fieldsOf(type.reflection.type);
}

const tidy = (code: string): Promise<string> => format(code, { parser: "typescript", printWidth: 76 });

async function declarations(name: string, signatures: readonly SignatureReflection[]): Promise<string> {
  // As the members of an interface, which may have a reserved word for a name.
  const members = signatures.map((each) => name + textOf(each));
  const lines = (await tidy(`interface I { ${members.join("\n")} }`)).trim().split("\n");
  return listing(
    lines
      .slice(1, -1)
      .map((line) => line.slice(2))
      .join("\n"),
  );
}

const givesFunction = ({ type }: SignatureReflection): boolean =>
  type?.type === "reflection" && type.declaration.signatures !== undefined;

async function functionParts(item: Item, catalog: Catalog): Promise<string[]> {
  const { name } = item.reflection;
  const all = signaturesOf(item.reflection);
  const piped = givesFunction(all[0]) ? [] : all.filter(givesFunction);
  const direct = all.filter((signature) => !piped.includes(signature));
  // The first overload has the usual parameters. Of those that have them, the last has the most general types.
  const namesIn = (each: SignatureReflection): string =>
    each.parameters?.map(({ name }) => name).join() ?? "";
  const main = direct.findLast((each) => namesIn(each) === namesIn(all[0])) ?? all[0];
  const { parameters = [] } = main;
  const options = parameters
    .filter((each) => OPTIONS.includes(each.name))
    .flatMap((each) => fieldsOf(each.type));
  const rows = rowsFor(parameters, item, catalog);
  // Names and types alone would only repeat the signature.
  const explained = rows.some(([, , meaning]) => meaning !== "") ? rows : [];
  const parts = [
    titled("Parameters", table(["Name", "Type", "Meaning"], explained)),
    `It returns ${typeLinks(resultOf(main), item, catalog)}.`,
    titled("Options", table(["Name", "Type", "Meaning"], rowsFor(options, item, catalog))),
    titled("Signature", await declarations(name, direct)),
  ];
  if (piped.length === 0) return parts;
  const note = `Leave out \`${parameters[0].name}\` to get a function for \`pipe\`.`;
  return [...parts, titled("Piped form", `${note}\n\n${await declarations(name, piped)}`)];
}

function summaries(items: readonly Item[], catalog: Catalog): string {
  const lines = items.map((item) => {
    const name = linkTo(item, `\`${item.kind === "method" ? item.title : item.reflection.name}\``);
    const isTwin =
      item.kind === "type" && items.some((other) => other !== item && other.reflection.name === item.title);
    return `- ${name}${isTwin ? " (the type)" : ""}: ${prose(firstSentence(commentOf(item.reflection)), catalog).replace(/\s+/g, " ")}`;
  });
  return lines.join("\n");
}

async function typeParts(item: Item, catalog: Catalog): Promise<string[]> {
  const { type, children = [] } = item.reflection;
  const methods = children.flatMap((child) => catalog.items.get(child) ?? []);
  if (methods.length > 0) return [summaries(methods, catalog)];
  // A field that begins with `~` only carries types, and `[iterator]` is not called by name.
  const fields = children.filter((child) => !/^[~[]/.test(child.name));
  return [
    type ? listing(await tidy(textOf(item.reflection))) : "",
    table(["Field", "Type", "Meaning"], rowsFor(fields, item, catalog)),
  ];
}

async function pageOf(
  item: Item,
  catalog: Catalog,
  mentions: readonly Mention[],
  imports: string,
): Promise<string> {
  const { reflection, kind, specifier } = item;
  const comment = prose(commentOf(reflection), catalog);
  // A section that names a function explains it. One that only calls it may be about something else.
  const mine = mentions.filter((mention) => mention.item === item);
  const rank = ({ isNamed, isCalled }: Mention): number => (isNamed ? 2 : 0) + (isCalled ? 1 : 0);
  const guides = mine.toSorted((a, b) => rank(b) - rank(a)).slice(0, MOST_GUIDE_LINKS);

  const section = catalog.sections.find((each) => each.specifier === specifier) ?? item;
  const isFunction = kind !== "type" && signaturesOf(reflection).length > 0;
  const what = kind !== "value" ? kind : isFunction ? "function" : "constant";
  const parts = [
    `# ${item.title}`,
    withPrograms(comment, imports),
    `<div class="see">\n\nThis is a ${what} in ${linkTo(section, specifier)}.\n\n</div>`,
    ...(isFunction ? await functionParts(item, catalog) : []),
    ...(kind === "type" ? await typeParts(item, catalog) : []),
    what === "constant" ? `Its type is ${typeLinks(String(reflection.type), item, catalog)}.` : "",
    titled("In the guides", guides.map(({ link }) => `- ${link}`).join("\n")),
  ];
  return parts.filter(Boolean).join("\n\n");
}

/** The Markdown of each page, by its address. `guidesTo` gives links to the guides about an entry. */
export async function referencePages(
  catalog: Catalog,
  mentions: readonly Mention[],
  guidesTo: (section: Section) => string[],
): Promise<Map<string, string>> {
  const about = (section: Section): string => prose(commentOf(section.reflection), catalog);
  const entries = catalog.sections.map(
    (section) => `- ${linkTo(section, section.specifier)}: ${about(section)}`,
  );
  const pages = new Map([["reference/index", `${INTRODUCTION}\n\n${entries.join("\n")}`]]);
  for (const section of catalog.sections) {
    const groups = section.groups.map(({ title, items }) => titled(title, summaries(items, catalog)));
    const start = `To learn it, read ${new Intl.ListFormat("en-GB").format(guidesTo(section))}.`;
    pages.set(
      section.address,
      [`# Reference: ${section.specifier}`, about(section), start, ...groups].join("\n\n"),
    );
  }
  for (const { entries: all } of packages)
    for (const entry of all) {
      const imports = importsOf([entry, all[0]]);
      for (const item of catalog.items.values())
        if (item.specifier === entry.specifier)
          pages.set(item.address, await pageOf(item, catalog, mentions, imports));
    }
  return pages;
}
