import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const onPath = names.flatMap((name) =>
    (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (found === undefined)
    throw new Error("No Chromium on the PATH. Install it, or set CHROMIUM to its path.");
  return found;
}
