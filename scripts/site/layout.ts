// Fits TypeDoc's default theme to a site that is more than a reference: its addresses, menu and top links.
import {
  type Application,
  Comment,
  DefaultTheme,
  type DocumentReflection,
  KindRouter,
  type NavigationElement,
  PageEvent,
  type ProjectReflection,
  type Reflection,
  ReflectionCategory,
} from "typedoc";
import { packages } from "../workspace.js";
import type { Manual } from "./manual.js";

const REFERENCE = "modules.html";
const INTRODUCTION = `Choose what you import from. Its page lists the functions by task, with a line for each.

Many functions have two signatures. The first takes every argument. The second leaves out the first argument, and gives
a function for \`pipe\`.`;

/** Makes the project's own page the start of the reference, with the entries of each package. */
function listEntries(project: ProjectReflection): void {
  project.comment = new Comment([{ kind: "text", text: INTRODUCTION }]);
  project.categories = packages.map(({ id, entries }) => {
    const category = new ReflectionCategory(id);
    category.children = entries.flatMap(
      ({ specifier }) => project.children?.find(({ name }) => name === specifier) ?? [],
    );
    return category;
  });
}

export function useLayout(app: Application, { forUsers, forContributors, addresses }: Manual): void {
  class Router extends KindRouter {
    protected override getIdealBaseName(reflection: Reflection): string {
      return (
        (reflection.isDocument() ? addresses.get(reflection) : undefined) ??
        super.getIdealBaseName(reflection)
      );
    }
  }

  class Theme extends DefaultTheme {
    override buildNavigation(project: ProjectReflection): NavigationElement[] {
      const link = (page: DocumentReflection): NavigationElement => ({
        text: page.name,
        path: this.router.getFullUrl(page),
        kind: page.kind,
      });
      const entries = super.buildNavigation(project).flatMap(({ children }) => children ?? []);
      return [
        ...forUsers.map(link),
        { text: "API reference", path: REFERENCE, children: entries },
        { text: "For contributors", children: forContributors.map(link) },
      ];
    }
  }

  app.renderer.defineRouter("site", Router);
  app.renderer.defineTheme("site", Theme);
  app.options.setValue("router", "site");
  app.options.setValue("theme", "site");
  listEntries(forUsers[0].project);

  const doors = (up: string): Record<string, string> => ({
    Playground: `${up}playground/`,
    Manual: `${up}${addresses.get(forUsers[0]) ?? ""}.html`,
    "API reference": up + REFERENCE,
  });
  // TypeDoc writes these links as they are given, so each page needs its own way up to the root.
  app.renderer.on(PageEvent.BEGIN, ({ url }) => {
    app.options.setValue("navigationLinks", doors("../".repeat(url.split("/").length - 1)));
  });
  app.renderer.on(PageEvent.END, (page) => {
    const buttons = Object.entries(doors("")).map(([label, url]) => `<a href="${url}">${label}</a>`);
    if (page.url === "index.html")
      page.contents =
        page.contents?.replace("</p>", `</p><nav class="doors">${buttons.join("")}</nav>`) ?? "";
    if (page.url === REFERENCE)
      page.contents = page.contents?.replace(/<(h1|title)>.*?</g, "<$1>API reference<") ?? "";
  });
}
