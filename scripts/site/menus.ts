// The menu beside the manual, and the one beside each entry of the reference.
import type { DefaultTheme } from "vitepress";
import type { Section } from "./catalog.js";
import type { Page } from "./manual.js";

const urlOf = ({ address }: { readonly address: string }): string => `/${address.replace(/index$/, "")}`;

export function menus(pages: readonly Page[], sections: readonly Section[]): DefaultTheme.Sidebar {
  const titles = new Set(pages.flatMap(({ group }) => group ?? []));
  const manual = [...titles].map((text) => ({
    text,
    items: pages
      .filter(({ group }) => group === text)
      .map((page) => ({ text: page.title, link: urlOf(page) })),
  }));
  const entries = {
    text: "API reference",
    items: sections.map((section) => ({ text: section.specifier, link: urlOf(section) })),
  };
  const groupsOf = ({ groups }: Section): DefaultTheme.SidebarItem[] =>
    groups.map(({ title, items }) => ({
      text: title,
      collapsed: true,
      items: items.map((item) => ({
        text: item.kind === "method" ? item.title : item.reflection.name,
        link: urlOf(item),
      })),
    }));
  return {
    "/manual/": manual,
    "/source/": manual,
    "/reference/": [entries],
    ...Object.fromEntries(sections.map((section) => [urlOf(section), [entries, ...groupsOf(section)]])),
  };
}
