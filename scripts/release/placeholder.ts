// What stands in for the packages' real scope and repository until the first release, and how to replace it.
import { posix } from "node:path";
import { isRelative, linksIn, rewriteLinks } from "../docs/links.js";

/** Written in two parts, so that the rename leaves this file as it is. */
export const PLACEHOLDER = ["@", "scope"].join("");

export interface Names {
  /** Such as `@acme`. */
  readonly scope: string;
  /** The repository on GitHub, such as `acme/grids`. */
  readonly repository: string;
}

export function parseNames(args: readonly string[]): Names {
  if (args.length !== 2) throw new Error("Give your npm scope and your GitHub repository.");
  const [scope, repository] = args;
  if (!/^@[a-z0-9][a-z0-9._-]*$/.test(scope) || scope === PLACEHOLDER)
    throw new Error(`"${scope}" is not your npm scope. A scope starts with @, and is in lower case.`);
  if (!/^[a-z0-9][\w-]*\/[\w.-]+$/i.test(repository) || /^OWNER\/|\/REPO$|\.git$/.test(repository))
    throw new Error(`"${repository}" is not your GitHub repository. Give its owner, a slash and its name.`);
  return { scope, repository };
}

/** Where GitHub Pages serves a repository's site. */
export function siteAddress(repository: string): string {
  const [owner, name] = repository.split("/");
  const host = `${owner.toLowerCase()}.github.io`;
  return name.toLowerCase() === host ? `https://${host}/` : `https://${host}/${name}/`;
}

/** The starts of the full addresses of a repository's files: as pages, and as pictures. */
export function fileAddresses(repository: string): { page: string; picture: string } {
  return {
    page: `https://github.com/${repository}/blob/HEAD/`,
    picture: `https://raw.githubusercontent.com/${repository}/HEAD/`,
  };
}

const NOTE = new RegExp(`^\`${PLACEHOLDER}\` is a placeholder.*(\\n.+)*`, "m");
const SCOPE = new RegExp(`${PLACEHOLDER}(?![\\w-])`, "g");
const SCOPE_IN_PROSE = new RegExp(`${PLACEHOLDER}(?![\\w\`-])`, "g");

/** A file's text with the real names in it. `path` starts at the root of the repository. */
export function renamed(path: string, text: string, { scope, repository }: Names): string {
  if (/^packages\/[^/]+\/package\.json$/.test(path)) text = withRepository(path, text, repository);
  if (/^(packages\/[^/]+\/)?README\.md$/.test(path)) {
    // npm shows a package's README away from the repository, where relative links lead nowhere.
    const { page, picture } = fileAddresses(repository);
    if (path !== "README.md")
      text = rewriteLinks(text, (target, isPicture) =>
        isRelative(target) ? (isPicture ? picture : page) + posix.join(path, "..", target) : target,
      );
    text = text.replace(
      NOTE,
      `The [website](${siteAddress(repository)}) has the manual, the API reference and a playground.`,
    );
  }
  // In prose, the scope alone in backticks is a mention of the placeholder itself, so it stays.
  return text.replace(path.endsWith(".md") ? SCOPE_IN_PROSE : SCOPE, scope);
}

function withRepository(path: string, manifest: string, repository: string): string {
  const links = {
    homepage: siteAddress(repository),
    bugs: `https://github.com/${repository}/issues`,
    repository: {
      type: "git",
      url: `git+https://github.com/${repository}.git`,
      directory: posix.dirname(path),
    },
  };
  return `${JSON.stringify({ ...(JSON.parse(manifest) as object), ...links }, null, 2)}\n`;
}

/** What a README or a manifest still holds that must not reach npm. `path` starts at the root of the repository. */
export function leftovers(path: string, text: string): string[] {
  const words = [SCOPE, /\bplaceholder\b/gi, /\bOWNER\/REPO\b/g].flatMap(
    (each) => text.match(each)?.[0] ?? [],
  );
  const problems = words.map((word) => `${path} still says "${word}".`);
  if (path.endsWith("package.json") && !("repository" in (JSON.parse(text) as object)))
    problems.push(`${path} does not name its repository.`);
  if (/^packages\/.*\.md$/.test(path))
    for (const target of linksIn(text).filter(isRelative))
      problems.push(`${path} links to ${target}, which needs a full URL to work on npm.`);
  return problems;
}
