import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { validateJson } from "../core/files/read-json.ts";
import { readText } from "../core/files/read-text.ts";
import { Kit, Manifest } from "../core/formats/manifest.ts";
import { memberSpans } from "../core/json/spans.ts";
import { packagePath } from "../core/package-root.ts";
import type { Adapter } from "./adapter.ts";

export const MANIFEST = "adapter.json";

const KITS = packagePath("implementations", "_kits");
const kits = new Map<string, Kit>();

/** The adapter in a folder that holds a manifest. */
export function readAdapter(folder: string): Adapter {
  const source = readText(join(folder, MANIFEST));
  const own = validateJson(Manifest, source);
  if (own.kit !== undefined && !existsSync(join(kitFolder(own.kit), "kit.json"))) {
    const known = readdirSync(KITS).filter((name) => existsSync(join(KITS, name, "kit.json")));
    throw source.error(
      memberSpans(source.text).get("kit")!.start,
      `there is no kit "${own.kit}"; the kits are ${known.join(", ")}`,
    );
  }
  const manifest = own.kit === undefined ? own : withKit(own, readKit(own.kit));
  const { command } = manifest;
  if (!command) throw source.error(0, '"command" is missing');
  return {
    id: basename(folder),
    folder,
    manifest: { ...manifest, command },
    kitFolder: own.kit === undefined ? undefined : kitFolder(own.kit),
  };
}

export function kitFolder(name: string): string {
  return join(KITS, name);
}

function readKit(name: string): Kit {
  if (!kits.has(name)) kits.set(name, validateJson(Kit, readText(join(kitFolder(name), "kit.json"))));
  return kits.get(name)!;
}

function withKit(own: Manifest, kit: Kit): Manifest {
  return {
    ...kit,
    ...own,
    benchCommand: own.benchCommand ?? (own.command ? undefined : kit.benchCommand),
    requires: [...(kit.requires ?? []), ...(own.requires ?? [])],
    pathVariables: [...(kit.pathVariables ?? []), ...(own.pathVariables ?? [])],
    readPaths: [...(kit.readPaths ?? []), ...(own.readPaths ?? [])],
    env: { ...kit.env, ...own.env },
    setupEnv: { ...kit.setupEnv, ...own.setupEnv },
  };
}
