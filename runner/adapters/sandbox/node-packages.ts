import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";

const DEPENDENCY_FIELDS = ["dependencies", "optionalDependencies", "peerDependencies"];

/** The folders of an npm package and of all that it depends on, as an import from a folder finds them. */
export function packageFolders(name: string, from: string, found = new Set<string>()): Set<string> {
  const folder = findPackage(name, realpathSync(from));
  if (folder === undefined || found.has(folder)) return found;
  found.add(folder);
  for (const dependency of dependenciesOf(folder)) packageFolders(dependency, folder, found);
  return found;
}

function findPackage(name: string, from: string): string | undefined {
  const folder = join(from, "node_modules", name);
  if (existsSync(join(folder, "package.json"))) return folder;
  return from === dirname(from) ? undefined : findPackage(name, dirname(from));
}

function dependenciesOf(folder: string): string[] {
  try {
    const fields = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Record<string, object>;
    return DEPENDENCY_FIELDS.flatMap((field) => Object.keys(fields[field] ?? {}));
  } catch {
    // The adapter will fail to load this package, and say why.
    return [];
  }
}
