// Decides which export a name in a guide's text means. If there is any doubt it means none, and gets no link.
import { type Catalog, type Item, exportsOf, idOf } from "./catalog.js";

/** JavaScript's own names, such as `map` and `Set`. They are listed, since they differ between versions of Node. */
const BUILT_IN = new Set(
  `all at concat entries every fill filter find findIndex flat flatMap forEach from get has includes join keys
  map max min reduce repeat reverse set size slice some sort split splice toJSON union values with Map Set`.split(
    /\s+/,
  ),
);

/** For a page about some entries. `used` is what the code of the name's own section calls. */
export function glossary(
  { sections }: Catalog,
  about: readonly string[],
): (name: string, used: ReadonlySet<Item>) => Item | undefined {
  const everything = sections.flatMap(exportsOf);
  const exported = sections.filter(({ specifier }) => about.includes(idOf(specifier))).flatMap(exportsOf);
  const options = exported.flatMap(({ reflection }) =>
    reflection.name.endsWith("Options") ? (reflection.children ?? []).map(({ name }) => name) : [],
  );
  return (name, used) => {
    // Such as `Dict.scan`. On a page about another library, that may be its own.
    if (name.includes("."))
      return (about.length > 0 ? everything : [...used]).find(({ title }) => title === name);
    if (BUILT_IN.has(name) || options.includes(name)) return undefined;
    const named = [...new Set([...used, ...exported])].filter(({ reflection }) => reflection.name === name);
    if (new Set(named.map(({ specifier }) => specifier)).size > 1) return undefined;
    const called = named.find((item) => used.has(item));
    // A plain word, such as `line`, may be a variable or a field.
    if (called || /^[a-z]+$/.test(name)) return called;
    // A method is the usual form of a function with the same name, and a constructor of its type.
    return ["method", "value", "type"].flatMap((kind) => named.filter((item) => item.kind === kind)).at(0);
  };
}
