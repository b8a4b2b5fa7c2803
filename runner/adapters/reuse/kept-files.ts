// The files of the cache's `outcomes` folder. They only save time, so no fault in them or in the folder fails a run.
import { createHash, randomUUID } from "node:crypto";
import fs from "node:fs";
import { join } from "node:path";
import { unlessFileError } from "../../core/errors.ts";
import { MEGABYTE } from "../../core/files/size-limits.ts";
import { cacheRoot } from "../builds/cache.ts";

const MAX_TOTAL_BYTES = 512 * MEGABYTE;
let hasGrown = false;

export function outcomesFolder(): string {
  return join(cacheRoot(), "outcomes");
}

/** What was kept under this name. A file that is damaged, half written or unreadable counts as none. */
export function readKept(name: string): Buffer | undefined {
  const path = join(outcomesFolder(), name);
  const bytes = unlessFileError(() => fs.readFileSync(path));
  const body = bytes?.subarray(bytes.indexOf("\n") + 1);
  if (!body || bytes!.toString("latin1", 0, bytes!.length - body.length) !== checksum(name, body))
    return undefined;
  unlessFileError(() => fs.utimesSync(path, new Date(), new Date()));
  return body;
}

/** Replaces what is kept under a name, in one step. Of two runs that do so at once, the later one's file stays. */
export function writeKept(name: string, body: Buffer): void {
  const temporary = join(outcomesFolder(), `${randomUUID()}.tmp`);
  hasGrown = true;
  unlessFileError(() => {
    fs.mkdirSync(outcomesFolder(), { recursive: true });
    fs.writeFileSync(temporary, Buffer.concat([Buffer.from(checksum(name, body)), body]), { mode: 0o600 });
    fs.renameSync(temporary, join(outcomesFolder(), name));
  });
  unlessFileError(() => fs.rmSync(temporary, { force: true }));
}

/** Removes the files that were used longest ago, until the rest are within the limit. It looks only if one was written. */
export function trimKept(totalBytes = MAX_TOTAL_BYTES): void {
  if (!hasGrown) return;
  hasGrown = false;
  const files = (unlessFileError(() => fs.readdirSync(outcomesFolder())) ?? []).flatMap((name) => {
    const path = join(outcomesFolder(), name);
    const stats = unlessFileError(() => fs.statSync(path));
    return stats ? [{ path, size: stats.size, usedMs: stats.mtimeMs }] : [];
  });
  let total = 0;
  for (const { path, size } of files.sort((a, b) => b.usedMs - a.usedMs)) {
    if ((total += size) > totalBytes) unlessFileError(() => fs.rmSync(path, { force: true }));
  }
}

function checksum(name: string, body: Buffer): string {
  return `${createHash("sha256").update(name).update(body).digest("hex")}\n`;
}
