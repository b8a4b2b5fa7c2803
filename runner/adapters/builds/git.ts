import { spawnSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";

// Many libraries take their version from `git describe`, so a local library's built copy needs its history.

/** The commit and the tags of a folder that is the root of a git repository. */
export function gitStateOf(folder: string): string | undefined {
  return existsSync(join(folder, ".git")) ? git(folder, "show-ref", "--head", "--tags") : undefined;
}

/** Makes a copy of a repository's files a repository too. It borrows the objects, and writes nothing to the original. */
export function copyHistory(repository: string, copy: string): void {
  const steps = [
    ["clone", "--bare", "--shared", "--", repository, ".git"],
    ["--git-dir=.git", "config", "core.bare", "false"],
    ["--git-dir=.git", "reset"],
  ];
  if (steps.every((step) => git(copy, ...step) !== undefined)) return;
  // Most builds need no history, and one that does will say so.
  rmSync(join(copy, ".git"), { recursive: true, force: true });
}

function git(cwd: string, ...args: string[]): string | undefined {
  // In a git hook, these would point every command at the user's own repository and index.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("GIT_")));
  const { status, stdout } = spawnSync("git", args, { cwd, env, encoding: "utf8", maxBuffer: Infinity });
  return status === 0 ? stdout : undefined;
}
