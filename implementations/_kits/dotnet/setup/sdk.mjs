// Finds the .NET SDK, and runs it.
import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";

const OLDEST = 8;

/** The newest SDK: its folder, the folder of all of .NET, and its major version. */
export function findSdk() {
  const listed = execFileSync("dotnet", ["--list-sdks"], { encoding: "utf8" }).trim().split("\n");
  const [, version = "", parent = ""] = /^(\S+) \[(.*)\]/.exec(listed.at(-1) ?? "") ?? [];
  const major = Number.parseInt(version);
  if (!(major >= OLDEST))
    fail(`.NET adapters need the SDK, ${OLDEST} or later, but dotnet has ${version || "no SDK"}`);
  return { folder: join(parent, version), root: dirname(parent), major };
}

/**
 * The paths of a folder's files whose names match.
 * @param {string} folder
 * @param {RegExp} pattern
 */
export function filesIn(folder, pattern) {
  const names = readdirSync(folder).filter((name) => pattern.test(name));
  return names.sort((a, b) => a.localeCompare(b, "en", { numeric: true })).map((name) => join(folder, name));
}

/**
 * Runs dotnet, and exits if it fails.
 * @param {string[]} args
 */
export function dotnet(...args) {
  if (spawnSync("dotnet", args, { stdio: "inherit" }).status !== 0) process.exit(1);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}
