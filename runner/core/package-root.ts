import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

// This code runs from runner/core/ in tests, and from a bundle in dist/ otherwise.
const root = nearestPackage(dirname(fileURLToPath(import.meta.url)));

/** The path of something that ships with the package. */
export function packagePath(...parts: string[]): string {
  return join(root, ...parts);
}

function nearestPackage(folder: string): string {
  const isLast = folder === dirname(folder);
  return isLast || existsSync(join(folder, "package.json")) ? folder : nearestPackage(dirname(folder));
}
