// Turns the repository's Markdown into the site's pages.
import { existsSync, readFileSync, readdirSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { isRelative, rewriteLinks } from "../docs/links.js";
import { fileAddresses } from "../release/placeholder.js";
import { packages, readManifest, root } from "../workspace.js";
import { listing } from "./copy.js";

/** The menu. Any other page in docs/ goes at the end of "More". */
const MENU: Readonly<Record<string, readonly string[]>> = {
  Start: ["README.md"],
  Grids: [
    "packages/matrix/README.md",
    "docs/pathfinding.md",
    "docs/tactics.md",
    "docs/sight.md",
    "docs/hexagons.md",
  ],
  "Sorting and collections": ["packages/constraint/README.md"],
  "Joins and validation": ["packages/these/README.md"],
  More: ["docs/recipes.md", "docs/benchmarks.md", "docs/benchmark-results.md", "docs/versions.md"],
  "For contributors": ["CONTRIBUTING.md", "docs/architecture.md", "docs/releasing.md"],
};

/** The entries that each guide is about. Their names in its text become links to the reference. */
const ABOUT: Readonly<Record<string, readonly string[] | undefined>> = {
  "packages/matrix/README.md": ["matrix", "matrix/game"],
  "docs/pathfinding.md": ["matrix", "matrix/game"],
  "docs/tactics.md": ["matrix", "matrix/game"],
  "docs/sight.md": ["matrix", "matrix/game"],
  "docs/hexagons.md": ["matrix/game"],
  "packages/constraint/README.md": ["constraint", "constraint/dict", "constraint/set", "constraint/laws"],
  "packages/these/README.md": ["these", "these/outcome"],
};

const HOME = "scripts/site/home.md";

export interface Page {
  readonly title: string;
  /** Its path in the site, without an extension. */
  readonly address: string;
  readonly markdown: string;
  /** Its group in the menu. The home page has none, and nor has a source file that the manual links to. */
  readonly group: string | undefined;
  readonly about: readonly string[];
}

/** Such as `acme/grids`, once the repository has a name. */
export const repository = /github\.com\/(.*)\.git$/.exec(
  readManifest(packages[0].folder).repository?.url ?? "",
)?.[1];
const online = repository === undefined ? undefined : fileAddresses(repository);

/** The pages, and the paths of the pictures that they show. Every file that a page links to becomes a page too. */
export function readManual(): { pages: Page[]; pictures: Set<string> } {
  const groups = new Map(
    Object.entries(MENU).flatMap(([group, paths]) => paths.map((path) => [path, group])),
  );
  for (const name of readdirSync(join(root, "docs")))
    if (name.endsWith(".md") && !groups.has(`docs/${name}`)) groups.set(`docs/${name}`, "More");
  const paths = new Set([HOME, ...groups.keys()]);
  const pictures = new Set<string>();

  function addressOf(path: string): string {
    if (path === HOME) return "index";
    if (path === "README.md") return "manual/start";
    if (!groups.has(path)) return `source/${path.replace(/\.md$/, "").replace(/(^|\/)\./g, "$1")}`;
    return `manual/${posix.basename(path.replace(/(\/README)?\.md$/, "")).toLowerCase()}`;
  }

  /** Keeps a link inside the site where it can. A link to a folder goes to GitHub, once the repository has a name. */
  function retarget(page: string, link: string, isPicture: boolean): string | undefined {
    const prefix = Object.values(online ?? {}).find((start) => link.startsWith(start));
    if (prefix === undefined && !isRelative(link)) return link;
    const target = prefix === undefined ? posix.join(page, "..", link) : link.slice(prefix.length);
    const [file, anchor = ""] = target.split(/(?=#)/);
    if (isPicture) {
      pictures.add(file);
      return `/${file}`;
    }
    const path = statSync(join(root, file)).isDirectory() ? posix.join(file, "README.md") : file;
    if (!existsSync(join(root, path))) return online && online.page + file;
    paths.add(path);
    return `/${addressOf(path)}.md${anchor}`;
  }

  const pages: Page[] = [];
  // The loop also reaches the files that it adds.
  for (const path of paths) {
    const source = readFileSync(join(root, path), "utf8");
    let markdown = path.endsWith(".md")
      ? rewriteLinks(source, (link, isPicture) => retarget(path, link, isPicture))
      : `# ${path}\n\n${listing(source, /\.(tsx?|js|json|html|yml)$/.exec(path)?.[1] ?? "text")}`;
    if (path === "README.md") markdown = markdown.replace(/^# .*/, "# Get started");
    const title = /^# (.*)/m.exec(markdown)?.[1] ?? path;
    pages.push({
      title,
      address: addressOf(path),
      markdown,
      group: groups.get(path),
      about: ABOUT[path] ?? [],
    });
  }
  return { pages, pictures };
}
