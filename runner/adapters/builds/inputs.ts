import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Adapter } from "../adapter.ts";
import { programsOf, which } from "../requirements.ts";
import { OWNED_LIST } from "../../core/formats/site-folder.ts";

export interface BuildInputs {
  /** Each file's name in the built copy, and where it comes from. */
  files: Map<string, string>;
  /** Changes whenever a file, a command or a tool does. */
  key: string;
}

const GENERATED = new Set([".git", ".venv", "venv", "node_modules", "target", "__pycache__"]);

/** Everything that a build of this adapter depends on. */
export function inputsOf(adapter: Adapter): BuildInputs {
  const { folder, kitFolder, manifest } = adapter;
  const files = new Map<string, string>();
  collect(files, "", folder, []);
  if (kitFolder) collect(files, "kit", kitFolder, [realPathOr(join(kitFolder, "template"))]);
  for (const [name, path] of Object.entries(manifest.include ?? {})) {
    if (name.split("/").includes("..")) throw new Error(`"include" name ${name} leaves the built copy`);
    if (!existsSync(resolve(folder, path))) throw new Error(`"include" names ${path}, which does not exist`);
    // A local library often holds its own adapter.
    collect(files, name, resolve(folder, path), [realpathSync(folder)]);
  }

  const hash = createHash("sha256");
  const tools = [...(manifest.requires ?? []).map(({ tool }) => tool), ...programsOf(manifest.setup ?? [])];
  const recipe = [manifest.setup, manifest.setupEnv, adapter.version, process.platform, process.arch];
  hash.update(JSON.stringify([recipe, [...new Set(tools)].map((tool) => identityOf(tool, adapter))]));
  for (const [name, path] of files) {
    const content = readFileSync(path);
    hash.update(`\0${name}\0${content.length}\0`).update(content);
  }
  return { files, key: hash.digest("hex").slice(0, 16) };
}

// `avoided` holds real paths: folders to leave out, and ancestors, which a link could lead back to.
function collect(files: Map<string, string>, name: string, path: string, avoided: string[]): void {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isFile()) files.set(name, path);
  if (!stats?.isDirectory()) return;
  const real = realpathSync(path);
  const children = readdirSync(path).sort();
  // A site written inside a local library would change its key on every run.
  if (avoided.includes(real) || children.includes(OWNED_LIST)) return;
  for (const child of children.filter((other) => !GENERATED.has(other))) {
    collect(files, join(name, child), join(path, child), [...avoided, real]);
  }
}

function identityOf(tool: string, { toolFolders }: Adapter): unknown {
  const path = which(tool, toolFolders);
  return path && [realpathSync(path), statSync(path).size];
}

function realPathOr(path: string): string {
  return existsSync(path) ? realpathSync(path) : path;
}
