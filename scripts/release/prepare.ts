// Checks that the packages are fit to publish, and writes what upload.js needs into tarballs/npm. It publishes nothing.
import { copyFileSync, existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { type Package, dependenciesOf, packages, readManifest, root } from "../workspace.js";
import { leftovers } from "./placeholder.js";
import { stop, write } from "./shell.js";
import { registryTarball } from "./tarballs.js";

/** The part of a package's changelog that is about its present version. */
function notesOf({ folder }: Package): string | undefined {
  const file = join(folder, "CHANGELOG.md");
  const sections = existsSync(file) ? readFileSync(file, "utf8").split(/^## /m) : [];
  const heading = `${readManifest(folder).version}\n`;
  return sections.find((section) => section.startsWith(heading))?.slice(heading.length);
}

const withDependencies = (each: Package): Package[] => [
  ...dependenciesOf(each).flatMap(withDependencies),
  each,
];

const releaseOf = ({ name, folder }: Package): string => `${name}@${readManifest(folder).version}`;

const out = join(root, "tarballs/npm");
rmSync(out, { recursive: true, force: true });

const shown = [
  "README.md",
  ...packages.flatMap(({ id }) => [`packages/${id}/README.md`, `packages/${id}/package.json`]),
];
const problems = [
  ...shown.flatMap((path) => leftovers(path, readFileSync(join(root, path), "utf8"))),
  ...packages
    .filter((each) => notesOf(each) === undefined)
    .map(({ name }) => `${name} has no changelog for its version. Run \`npm run release:version\`.`),
];
if (problems.length > 0) stop([...problems, "Nothing was published. See docs/releasing.md."].join("\n"));

const plan = [...new Set(packages.flatMap(withDependencies))].map((each) => {
  const [release, { version }] = [releaseOf(each), readManifest(each.folder)];
  const [tarball, notes] = [`${each.id}.tgz`, `${each.id}.md`];
  write(join(out, notes), notesOf(each) ?? "");
  copyFileSync(registryTarball(each), join(out, tarball));
  console.log(`Packed ${release}`);
  return { release, version, needs: dependenciesOf(each).map(releaseOf), tarball, notes };
});
write(join(out, "plan.json"), plan);
