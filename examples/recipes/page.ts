// Turns the blocks of docs/recipes.md into modules, so that what is checked is the page's own code.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { compileScript, parse } from "vue/compiler-sfc";

export interface Recipes {
  readonly folder: string;
  /** The name in each block's first line. */
  readonly names: readonly string[];
  readonly load: <Module>(name: string) => Promise<Module>;
}

/** Writes the blocks to a folder of the caller's own, from where they find the examples' dependencies. */
export function writeRecipes(caller: string): Recipes {
  const folder = join(import.meta.dirname, "../dist/recipes", caller);
  const page = readFileSync(join(import.meta.dirname, "../../docs/recipes.md"), "utf8");
  const pathOf = (name: string): string => join(folder, name.replace(/\.vue$/, ".js"));
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const names = Array.from(page.matchAll(/^```\w*\r?\n([^]*?)^```/gm), ([, code]) => {
    const name = /^(?:\/\/|<!--) ([\w-]+\.\w+)/.exec(code)?.[1];
    if (name === undefined) throw new Error(`A recipe must begin with its file's name:\n${code}`);
    const isVue = name.endsWith(".vue");
    writeFileSync(
      pathOf(name),
      isVue ? compileScript(parse(code).descriptor, { id: name, inlineTemplate: true }).content : code,
    );
    return name;
  });
  return { folder, names, load: (name) => import(/* @vite-ignore */ pathToFileURL(pathOf(name)).href) };
}
