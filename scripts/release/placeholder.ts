/** Why a package must not go to a registry, if it must not: the placeholder scope is for rehearsals alone. */
export function refusal(name: string, registry: string | undefined): string | undefined {
  // Spelled without its @, so that replacing the placeholder throughout the repository leaves this check as it is.
  const isPlaceholder = name.slice(1).startsWith("scope/");
  const isRehearsal =
    registry !== undefined && URL.canParse(registry) && new URL(registry).hostname === "127.0.0.1";
  return isPlaceholder && !isRehearsal
    ? `${name} still has the placeholder scope; see docs/releasing.md`
    : undefined;
}
