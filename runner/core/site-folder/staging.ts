// A run writes a site's files to a folder of its own first. That folder also tells other runs that it is writing.
import fs from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { isAlive } from "../signals.ts";

const PREFIX = ".jsonpath-compare-staging-";
/** A killed run's pid may be another process's by now, so a folder that shows no work for this long is passed over. */
const SILENCE_MS = 60_000;
const POLL_MS = 50;

/** Where this process stages the files of the site in a folder. */
export function stagingIn(folder: string): string {
  return join(folder, `${PREFIX}${process.pid}`);
}

/** Whether another run is writing a site to this folder, or was killed while it did. */
export function hasStagedFiles(folder: string): boolean {
  return stagingPids(folder).length > 0;
}

/**
 * Makes the staging folder, and waits until no other run is writing here. Two at once would leave a mix of both sites,
 * and files that neither lists as its own. Of two that start together, the one with the higher pid steps back.
 */
export async function takeTurn(folder: string): Promise<void> {
  const own = stagingIn(folder);
  fs.rmSync(own, { recursive: true, force: true });
  for (let isClaimed = false; ; await sleep(POLL_MS)) {
    if (!isClaimed && otherWriters(folder).length > 0) continue;
    fs.mkdirSync(own, { recursive: true });
    const others = otherWriters(folder);
    if (others.length === 0) return;
    isClaimed = others.every((pid) => pid > process.pid);
    if (!isClaimed) fs.rmdirSync(own);
  }
}

/** Shows other runs that this one is still writing. */
export function showWork(folder: string): void {
  fs.utimesSync(stagingIn(folder), new Date(), new Date());
}

// It removes what killed runs have left.
function otherWriters(folder: string): number[] {
  return stagingPids(folder).filter((pid) => {
    const path = join(folder, `${PREFIX}${pid}`);
    if (pid === process.pid) return false;
    if (!isAlive(pid)) fs.rmSync(path, { recursive: true, force: true });
    return Date.now() - (fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) < SILENCE_MS;
  });
}

function stagingPids(folder: string): number[] {
  const names = fs.readdirSync(folder).filter((name) => name.startsWith(PREFIX));
  return names.map((name) => Number(name.slice(PREFIX.length))).filter((pid) => pid > 0);
}
