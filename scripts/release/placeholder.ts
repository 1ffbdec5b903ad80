/**
 * Why a package must not go to a registry, if it must not. The placeholder scope is for rehearsals alone, and so are the
 * links that stand in for the repository's address.
 */
export function refusal(name: string, registry: string | undefined, readme = ""): string | undefined {
  const isRehearsal =
    registry !== undefined && URL.canParse(registry) && new URL(registry).hostname === "127.0.0.1";
  if (isRehearsal) return undefined;
  // Spelled without its @, so that replacing the placeholder throughout the repository leaves this check as it is.
  if (name.slice(1).startsWith("scope/"))
    return `${name} still has the placeholder scope; see docs/releasing.md`;
  const link = /\]\((\.\.\/[^)]*)/.exec(readme)?.[1];
  return (
    link && `${name}'s README links to ${link}, which needs a full URL to work on npm; see docs/releasing.md`
  );
}
