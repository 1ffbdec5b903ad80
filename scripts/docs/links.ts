// The links of a Markdown page: `[text](target)`, `![text](target)` and `[name]: target`.

const CODE = /^ *```[^]*?^ *```|`[^`\n]*`/;
const INLINE = /(!?)\[((?:`[^`\n]*`|\[[^[\]]*\](?:\([^()]*\))?|[^[\]`])*)\]\(([^\s)]+)( "[^"]*")?\)/;
const DEFINITION = /^(\[[^\]]+\]: +)(\S+)/;
// Code is matched too, and kept as it is, so that `steps[0](x)` is not taken for a link.
const PARTS = new RegExp([CODE, INLINE, DEFINITION].map(({ source }) => source).join("|"), "gm");

/** Whether a link leads to another file by its path. */
export function isRelative(target: string): boolean {
  return !/^([a-z][a-z+]*:|#|\/\/)/i.test(target);
}

/** Gives each link the target that `rewrite` returns. With `undefined`, only the link's text is kept. */
export function rewriteLinks(
  markdown: string,
  rewrite: (target: string, isPicture: boolean) => string | undefined,
): string {
  return markdown.replace(PARTS, (all, ...groups: (string | undefined)[]) => {
    const [mark, label = "", inline, title = "", name = "", defined] = groups;
    if (defined !== undefined)
      return name + (rewrite(defined, /\.(png|svg|gif|jpe?g)$/.test(defined)) ?? defined);
    if (inline === undefined) return all;
    const text = rewriteLinks(label, rewrite);
    const target = rewrite(inline, mark === "!");
    return target === undefined ? text : `${mark ?? ""}[${text}](${target}${title})`;
  });
}

export function linksIn(markdown: string): string[] {
  const targets: string[] = [];
  rewriteLinks(markdown, (target) => (targets.push(target), target));
  return targets;
}
