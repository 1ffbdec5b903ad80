// Turns the repository's Markdown into the site's pages. The README is the home page.
import { existsSync, readFileSync, readdirSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import {
  type Application,
  type CommentDisplayPart,
  DocumentReflection,
  MinimalSourceFile,
  type ProjectReflection,
  normalizePath,
} from "typedoc";
import { isRelative, linksIn, rewriteLinks } from "../docs/links.js";
import { fileAddresses } from "../release/placeholder.js";
import { packages, readManifest, root } from "../workspace.js";

/** The order of the menu. Any other page in docs/ comes after these. */
const FIRST = [
  "packages/matrix/README.md",
  "docs/pathfinding.md",
  "docs/hexagons.md",
  "docs/recipes.md",
  "packages/constraint/README.md",
  "packages/these/README.md",
  "docs/benchmarks.md",
  "docs/versions.md",
];
const FOR_CONTRIBUTORS = ["CONTRIBUTING.md", "docs/architecture.md", "docs/releasing.md"];

export interface Manual {
  readonly forUsers: readonly DocumentReflection[];
  readonly forContributors: readonly DocumentReflection[];
  /** Each page's address in the site, without `.html`. Source files that the manual links to are pages too. */
  readonly addresses: ReadonlyMap<DocumentReflection, string>;
}

const repository = /github\.com\/(.*)\.git$/.exec(
  readManifest(packages[0].folder).repository?.url ?? "",
)?.[1];
const online = repository === undefined ? undefined : fileAddresses(repository);

const isFolder = (path: string): boolean =>
  statSync(join(root, path), { throwIfNoEntry: false })?.isDirectory() ?? false;

/** Keeps a link inside the site where it can. A link to a folder goes to GitHub, once the repository has a name. */
function retarget(page: string, link: string): string | undefined {
  const folder = posix.dirname(page);
  const prefix = Object.values(online ?? {}).find((start) => link.startsWith(start));
  if (prefix === undefined && !isRelative(link)) return link;
  const path = prefix === undefined ? posix.join(folder, link) : link.slice(prefix.length);
  if (!isFolder(path)) return posix.relative(`/${folder}`, `/${path}`);
  if (existsSync(join(root, path, "README.md"))) return posix.relative(`/${folder}`, `/${path}/README.md`);
  return online && online.page + path;
}

/** A page's Markdown. Any other file is shown as code. */
function markdownOf(path: string): string {
  const source = readFileSync(join(root, path), "utf8");
  if (path.endsWith(".md")) return rewriteLinks(source, (link) => retarget(path, link));
  const language = /\.(tsx?|js|json|html)$/.exec(path)?.[1] ?? "text";
  return `# ${path}\n\n\`\`\`\`${language}\n${source}\`\`\`\`\n`;
}

/** The files that a page links to, apart from pictures. TypeDoc copies those, and reports files that are missing. */
function linkedFrom(page: string, markdown: string): string[] {
  return linksIn(markdown)
    .filter(isRelative)
    .map((link) => posix.join(page, "..", link.replace(/#.*/, "")))
    .filter((path) => !/\.(png|svg|gif|jpe?g)$/.test(path) && existsSync(join(root, path)));
}

function addressOf(path: string, isInMenu: boolean): string {
  if (!isInMenu) return `source/${path}`;
  return `manual/${posix.basename(path.replace(/(\/README)?\.md$/, "")).toLowerCase()}`;
}

export function addManual(app: Application, project: ProjectReflection): Manual {
  const fullPath = (path: string) => normalizePath(join(root, path));
  const parse = (path: string, markdown: string): CommentDisplayPart[] =>
    app.converter.parseRawComment(new MinimalSourceFile(markdown, fullPath(path)), project.files).content;

  const home = markdownOf("README.md");
  project.readme = parse("README.md", home);
  project.files.registerReflection(fullPath("README.md"), project);

  const inDocs = readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`);
  const forUsers = [...new Set([...FIRST, ...inDocs])].filter(
    (path) => !FOR_CONTRIBUTORS.includes(path) && existsSync(join(root, path)),
  );

  const pages = new Map<string, DocumentReflection>();
  const inMenu = [...forUsers, ...FOR_CONTRIBUTORS];
  // The loop also reaches the files that it adds.
  const paths = new Set([...inMenu, ...linkedFrom("README.md", home)]);
  for (const path of paths) {
    if (path === "README.md") continue;
    const markdown = markdownOf(path);
    const title = /^# (.*)/m.exec(markdown)?.[1] ?? path;
    const page = new DocumentReflection(title, project, parse(path, markdown), {});
    project.addChild(page);
    project.registerReflection(page, undefined, fullPath(path));
    pages.set(path, page);
    for (const linked of linkedFrom(path, markdown)) paths.add(linked);
  }

  const pagesAt = (list: readonly string[]) => list.flatMap((path) => pages.get(path) ?? []);
  return {
    forUsers: pagesAt(forUsers),
    forContributors: pagesAt(FOR_CONTRIBUTORS),
    addresses: new Map([...pages].map(([path, page]) => [page, addressOf(path, inMenu.includes(path))])),
  };
}
