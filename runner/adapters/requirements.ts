import { accessSync, constants, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { startGroup } from "./processes/group.ts";
import type { Adapter, Skip } from "./adapter.ts";

const CHECK_TIMEOUT_MS = 60_000;

/** Finds what adapters lack on this machine. It runs each distinct check once. */
export class Requirements {
  private readonly checks = new Map<string, Promise<boolean>>();

  async missing({ id, manifest }: Adapter): Promise<Skip | undefined> {
    for (const { tool, check, name, hint } of manifest.requires ?? []) {
      if (!which(tool)) return { id, reason: `${tool} is not installed`, hint };
      if (check && !(await this.passes(check))) {
        return { id, reason: name ? `${name} is not installed` : `\`${check.join(" ")}\` failed`, hint };
      }
    }
    const absent = programsOf([...(manifest.setup ?? []), manifest.command]).find((tool) => !which(tool));
    return absent === undefined ? undefined : { id, reason: `${absent} is not installed` };
  }

  private passes(command: string[]): Promise<boolean> {
    const key = JSON.stringify(command);
    if (!this.checks.has(key)) {
      const { ended } = startGroup(command, { stdio: "ignore", timeoutMs: CHECK_TIMEOUT_MS });
      this.checks.set(
        key,
        ended.then((failure) => failure === undefined),
      );
    }
    return this.checks.get(key)!;
  }
}

/** The programs that commands take from the PATH. */
export function programsOf(commands: string[][]): string[] {
  return commands.map(([program]) => program!).filter((program) => !/[/{]/.test(program));
}

/** Where a program is on the PATH. */
export function which(tool: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return (tool.includes("/") ? [tool] : folders.map((folder) => join(folder, tool))).find(isExecutable);
}

function isExecutable(path: string): boolean {
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
