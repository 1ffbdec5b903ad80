// The settings of the search. VitePress sends these functions to the browser as text, so each must stand alone.
import type { DefaultTheme } from "vitepress";

export const search: DefaultTheme.LocalSearchOptions = {
  detailedView: true,
  miniSearch: {
    options: {
      tokenize: (text) => {
        // In the browser this is called only to search. theme.ts must know which query the results are for.
        if (typeof window !== "undefined")
          window.dispatchEvent(new CustomEvent("searched", { detail: text }));
        // `A*` is a word, and an HTML entity is not.
        const plain = text.replace(/&#?\w+;/g, " ").replace(/\ba[ -]?star\b/gi, "A*");
        const words = plain.match(/\bA\*|[\p{L}\p{N}]+/giu) ?? [];
        // A query or a title that is just a name gets an extra term, so that "get" finds `Matrix.get` before `getRow`.
        const name = /^(?:\w+\.)?(\w+)$/.exec(plain.trim())?.[1];
        return name === undefined ? words : [`=${name.toLowerCase()}`, ...words];
      },
      // "field of view" finds `fieldOfView`.
      processTerm: (term) =>
        [...new Set([term, ...term.split(/(?<=[a-z])(?=[A-Z])/)])].map((word) => word.toLowerCase()),
    },
    searchOptions: {
      processTerm: (term) =>
        /^(a|an|the|to|of|in|on|i|do|how|my|is|for)$/i.test(term) ? null : term.toLowerCase(),
      prefix: (term, i, terms) => i === terms.length - 1 && term.length > 2,
      fuzzy: (term) => (/^\w{6}/.test(term) ? 0.2 : false),
      boost: { title: 4, text: 2, titles: 1 },
      boostDocument: (id: string) => {
        if (/\/manual\/(contributing|architecture|releasing|coming-from-.*)\.html/.test(id)) return 0.3;
        // The benchmarks name many features, and explain none.
        if (id.includes("/manual/benchmarks")) return 0.7;
        return id.includes("/manual/") ? 1.5 : 1;
      },
    },
  },
  _render(source, env, md) {
    const path = env.relativePath;
    if (/^(source\/|index\.md|manual\/benchmark-results)/.test(path)) return "";
    const html = md.render(source, env).replace(/<div class="see">[^]*?<\/div>/g, "");
    // A page of the reference is one result, and not one for each of its headings.
    return path.startsWith("reference/") ? html.split("<h2")[0] : html;
  },
};
