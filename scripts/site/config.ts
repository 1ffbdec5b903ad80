// VitePress's settings.
import type { DefaultTheme, MarkdownRenderer, UserConfig } from "vitepress";
import { search } from "./search.js";

/** What main.ts works out for one build. */
export interface Build {
  readonly base: string;
  readonly outDir: string;
  readonly sidebar: DefaultTheme.Sidebar;
  readonly repository: string | undefined;
}

/** A heading's anchor, as on GitHub, so that the same links work in both places. */
export const slugify = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

/** Gives each cell the title of its column. On a narrow screen, style.css shows a row as a list of labelled cells. */
function labelCells(md: MarkdownRenderer): void {
  md.core.ruler.push("label-cells", ({ tokens }) => {
    let titles: string[] = [];
    let column = 0;
    tokens.forEach((token, i) => {
      if (token.type === "table_open") titles = [];
      if (token.type === "tr_open") column = 0;
      if (token.type === "th_open")
        titles.push(tokens[i + 1].children?.map(({ content }) => content).join("") ?? "");
      if (token.type === "td_open") token.attrSet("data-label", titles[column++]);
    });
  });
}

export function configure({ base, outDir, sidebar, repository }: Build): UserConfig<DefaultTheme.Config> {
  return {
    title: "constraint, matrix, these",
    description:
      "Three small TypeScript libraries: game grids and pathfinding, sorted collections, joins and validation.",
    base,
    outDir,
    // Otherwise each page would carry its own copy of every menu.
    metaChunk: true,
    head: [["link", { rel: "icon", href: `${base}icon.svg` }]],
    markdown: { anchor: { slugify }, attrs: { disable: true }, config: labelCells },
    vite: { logLevel: "error" },
    themeConfig: {
      logo: { src: "/icon.svg", alt: "" },
      nav: [
        { text: "Manual", link: "/manual/start", activeMatch: "^/manual/" },
        { text: "API reference", link: "/reference/", activeMatch: "^/reference/" },
        // With a target, VitePress does not take it for one of its own pages.
        { text: "Playground", link: "/playground/", target: "_self" },
      ],
      socialLinks:
        repository === undefined ? [] : [{ icon: "github", link: `https://github.com/${repository}` }],
      sidebar,
      outline: [2, 3],
      search: { provider: "local", options: search },
    },
  };
}
