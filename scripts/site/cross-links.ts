// Links a guide to the reference, and notes where each function is explained, for the links back.
import ts from "typescript";
import { descendants, parse } from "../docs/complete.js";
import { type Block, blocksIn } from "../docs/extract.js";
import { type Catalog, type Item, exportsOf, idOf, linkTo } from "./catalog.js";
import { slugify } from "./config.js";
import { glossary } from "./glossary.js";

/** A section of a guide that names or calls a function. */
export interface Mention {
  readonly item: Item;
  /** A Markdown link to the section. */
  readonly link: string;
  /** Whether the text names it, and not only the code. */
  readonly isNamed: boolean;
  /** Whether an example there calls it. */
  readonly isCalled: boolean;
}

/** The functions and constants of ours that a block uses, going by its imports. */
function usedIn({ setup, code }: Block, { sections, items }: Catalog): Item[] {
  const nodes = descendants(parse(setup + code));
  // From the way that the code writes a name, such as `Dict.scan`.
  const written = new Map<string, Item>();
  for (const { importClause, moduleSpecifier } of nodes.filter(ts.isImportDeclaration)) {
    const section = sections.find(({ specifier }) => `"${specifier}"` === moduleSpecifier.getText());
    const bindings = importClause?.namedBindings;
    if (!section || !bindings) continue;
    for (const item of exportsOf(section).filter(({ kind }) => kind === "value")) {
      const { name } = item.reflection;
      if (ts.isNamespaceImport(bindings)) written.set(`${bindings.name.text}.${name}`, item);
      else if (bindings.elements.some((each) => each.getText() === name)) written.set(name, item);
    }
  }
  const imported = new Set([...written.values()].map(({ specifier }) => specifier));
  const methods = [...items.values()].filter(
    ({ kind, specifier }) => kind === "method" && imported.has(specifier),
  );
  return nodes
    .filter(ts.isCallExpression)
    .filter((call) => call.getStart() >= setup.length)
    .sort((a, b) => a.expression.end - b.expression.end)
    .flatMap(({ expression, arguments: given }) => [
      written.get(expression.getText()) ??
        methods.find(({ reflection }) => expression.getText().endsWith(`.${reflection.name}`)),
      ...given.map((argument) => written.get(argument.getText())),
    ])
    .filter((item) => item !== undefined);
}

// Fences, headings and links are matched too, and kept as they are.
const INLINE_CODE = /^ *```[^]*?^ *```|^#.*|\[[^\]]*\]\([^)]*\)|`([^`\n]+)`/gm;
const FENCE_OR_HEADING = /^ *```[^]*?^ *```|^#+ (.*)/gm;

export interface Guide {
  readonly markdown: string;
  readonly title: string;
  readonly address: string;
  /** The entries that it is about, such as `matrix/game`. */
  readonly about: readonly string[];
}

/** Makes links of the names in the text, and ends each section with links to whatever else its examples call. */
export function crossLink(
  { markdown, title, address, about }: Guide,
  catalog: Catalog,
): { markdown: string; mentions: Mention[] } {
  const lookUp = glossary(catalog, about);
  const blocks = blocksIn(markdown).map((block) => ({ ...block, used: usedIn(block, catalog) }));
  const headings = [...markdown.matchAll(FENCE_OR_HEADING)].filter(([all]) => all.startsWith("#"));
  const mentions: Mention[] = [];

  const sections = headings.map(({ 1: heading, index: start }, i) => {
    const end = headings.at(i + 1)?.index ?? markdown.length;
    const examples = blocks.filter((block) => block.start > start && block.start < end);
    const used = new Set(examples.flatMap((block) => block.used));
    const named = new Set<Item>();
    const text = markdown.slice(start, end).replace(INLINE_CODE, (all, name?: string) => {
      if (name === undefined) return all;
      const item = lookUp(name, used);
      if (!item) return all;
      named.add(item);
      return linkTo(item, all);
    });

    const link = `[${title}: ${heading}](/${address}.md#${slugify(heading)})`;
    // The introduction only points to other sections.
    for (const item of i === 0 ? [] : new Set([...named, ...used]))
      mentions.push({ item, link, isNamed: named.has(item), isCalled: used.has(item) });

    const links =
      i === 0
        ? catalog.sections
            .filter(({ specifier }) => about.includes(idOf(specifier)))
            .map((section) => linkTo(section, section.specifier))
        : [...used].filter((item) => !named.has(item)).map((item) => linkTo(item, item.title));
    return links.length === 0
      ? text
      : `${text}\n\n<div class="see">\n\nReference: ${links.join(", ")}\n\n</div>\n\n`;
  });
  return { markdown: sections.join(""), mentions };
}
