import { join } from "node:path";
import { sharedFolder } from "./builds/cache.ts";
import { searchPath } from "./requirements.ts";
import type { ReadyAdapter } from "./adapter.ts";

/** A command and its variables, ready to start. */
export interface Expanded {
  command: string[];
  env: Record<string, string>;
}

/** Fills in `{kit}`, `{dir}` and the other placeholders. Any other text in braces is left alone. */
export function expand(
  adapter: ReadyAdapter,
  command: string[],
  env: Record<string, string> = {},
  heapMb?: number,
): Expanded {
  const inPlace = adapter.runFolder === adapter.folder;
  const values = new Map([
    ["kit", inPlace ? adapter.kitFolder : join(adapter.runFolder, "kit")],
    ["dir", adapter.runFolder],
    ["shared", sharedFolder(adapter)],
    ["node", process.execPath],
    ["heapMb", heapMb?.toString()],
    ["package", adapter.manifest.package],
    ["version", adapter.version],
  ]);
  const fill = (text: string) =>
    text.replace(/\{(\w+)\}/g, (whole, name: string) => values.get(name) ?? whole);
  const filled = Object.fromEntries(Object.entries(env).map(([name, value]) => [name, fill(value)]));
  return {
    command: command.map(fill),
    env: adapter.toolFolders ? { PATH: searchPath(adapter.toolFolders), ...filled } : filled,
  };
}
