import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { packagePath } from "../core/package-root.ts";
import type { Adapter } from "./adapter.ts";

/** Whether a folder is one of json-path-comparison's adapters. */
export function isRunShFolder(folder: string): boolean {
  return existsSync(join(folder, "run.sh"));
}

/** Such a folder, named `Language_library`, behind the bridge that speaks our protocol for it. */
export function runShAdapter(folder: string): Adapter {
  const id = basename(folder);
  const [, language = "unknown", name = id] = /^([^_]+)_(.+)$/.exec(id) ?? [];
  const link = join(folder, "LINK");
  return {
    id,
    folder,
    manifest: {
      name,
      language: language === "Golang" ? "go" : language.toLowerCase(),
      command: ["{node}", packagePath("dist", "run-sh-bridge.js")],
      readPaths: [packagePath("dist"), packagePath("package.json")],
      homepage: existsSync(link) ? readFileSync(link, "utf8").trim() : undefined,
      note: "A json-path-comparison adapter: its run.sh is started for each query.",
    },
  };
}
