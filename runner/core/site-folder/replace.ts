import fs from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { onExit } from "signal-exit";
import { checkWritable } from "../files/check-writable.ts";
import { fileError } from "../files/read-text.ts";
import { codeOf, InputError } from "../errors.ts";
import { readOwned, refuseForeign, writeOwned } from "./owned-files.ts";
import { showWork, stagingIn, takeTurn } from "./staging.ts";

export interface OutputFile {
  path: string;
  content: string | Uint8Array | Iterable<string>;
}

const FILES_A_TURN = 100;

/** Finds, before any long work, a folder that a site cannot be written to. */
export function checkSiteFolder(folder: string): void {
  try {
    if (fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) {
      throw new InputError(`${folder}: is a file, and --out needs a folder`);
    }
    const owned = readOwned(folder);
    refuseForeign(folder, ["index.html", "results.json"], owned);
    checkWritable(folder);
    for (const inner of new Set([...owned].map(dirname)))
      if (inner !== ".") checkWritable(join(folder, inner));
  } catch (error) {
    throw codeOf(error) ? fileError(folder, error) : error;
  }
}

/**
 * Replaces the site in a folder. Every file is written aside first and then renamed into place, so a full disk or
 * Ctrl-C leaves the previous site whole, and even a kill in the midst of renaming leaves only complete files.
 */
export async function replaceSite(folder: string, files: Iterable<OutputFile>): Promise<void> {
  const staging = stagingIn(folder);
  const discard = () => fs.rmSync(staging, { recursive: true, force: true });
  const unhook = onExit(discard);
  try {
    fs.mkdirSync(folder, { recursive: true });
    await takeTurn(folder);
    const { paths, changed } = await stage(folder, staging, files);
    // Signals are handled between turns: this is the last moment for Ctrl-C.
    await nextTurn();
    commit(folder, staging, paths, changed);
  } catch (error) {
    throw codeOf(error) ? fileError(folder, error) : error;
  } finally {
    unhook();
    if (fs.existsSync(staging)) discard();
  }
}

// Most pages of a rerun are as they were, and comparing one costs far less than replacing it.
async function stage(
  folder: string,
  staging: string,
  files: Iterable<OutputFile>,
): Promise<{ paths: string[]; changed: string[] }> {
  const [paths, changed]: [string[], string[]] = [[], []];
  const makeFolder = folderMaker(staging);
  for (const { path, content: given } of files) {
    if (paths.push(path) % FILES_A_TURN === 0) {
      showWork(folder);
      await nextTurn();
    }
    const content = typeof given === "string" ? Buffer.from(given) : given;
    const isWhole = content instanceof Uint8Array;
    if (isWhole && holds(join(folder, path), content)) continue;
    changed.push(path);
    makeFolder(path);
    const descriptor = fs.openSync(join(staging, path), "wx");
    try {
      if (isWhole) fs.writeFileSync(descriptor, content);
      else {
        for (const chunk of content) fs.writeFileSync(descriptor, chunk);
        // The results, from which everything else can be rebuilt, are one of these.
        fs.fsyncSync(descriptor);
      }
    } finally {
      fs.closeSync(descriptor);
    }
  }
  return { paths, changed };
}

function commit(folder: string, staging: string, paths: string[], staged: string[]): void {
  const owned = readOwned(folder);
  // A file or folder that is new moves in one step, with all that it holds.
  const tops = new Set(staged.map(topOf));
  const fresh = new Set(
    [...tops].filter((top) => !fs.lstatSync(join(folder, top), { throwIfNoEntry: false })),
  );
  const replacing = paths.filter((path) => !fresh.has(topOf(path)));
  refuseForeign(folder, replacing, owned);
  const changed = staged.filter((path) => !fresh.has(topOf(path)));
  changed.forEach(folderMaker(folder));

  writeOwned(folder, [...owned, ...paths]);
  for (const path of [...fresh, ...changed]) fs.renameSync(join(staging, path), join(folder, path));
  const current = new Set(paths);
  const stale = [...owned].filter((path) => !current.has(path));
  if (stale.length === 0) return;
  for (const path of stale) removeIfFile(join(folder, path));
  for (const parent of new Set(stale.map(dirname))) if (parent !== ".") removeIfEmpty(join(folder, parent));
  writeOwned(folder, paths);
}

function holds(path: string, content: Uint8Array): boolean {
  try {
    const stats = fs.lstatSync(path, { throwIfNoEntry: false });
    return !!stats?.isFile() && stats.size === content.length && fs.readFileSync(path).equals(content);
  } catch {
    // Whatever is in the way is reported when the file is put in place.
    return false;
  }
}

function folderMaker(root: string): (path: string) => void {
  const made = new Set<string>();
  return (path) => {
    if (!made.has(dirname(path))) fs.mkdirSync(join(root, dirname(path)), { recursive: true });
    made.add(dirname(path));
  };
}

function topOf(path: string): string {
  return path.split("/", 1)[0]!;
}

function removeIfFile(path: string): void {
  if (fs.lstatSync(path, { throwIfNoEntry: false })?.isFile()) fs.unlinkSync(path);
}

function removeIfEmpty(path: string): void {
  if (fs.lstatSync(path, { throwIfNoEntry: false })?.isDirectory() && fs.readdirSync(path).length === 0) {
    fs.rmdirSync(path);
  }
}
