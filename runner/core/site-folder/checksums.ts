import { createHash } from "node:crypto";
import { lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { unlessFileError } from "../errors.ts";
import { readOwned } from "./owned-files.ts";
import type { OutputFile } from "./replace.ts";
import { hasStagedFiles } from "./staging.ts";

/** By each file's path in a site. */
export type Checksums = Map<string, string>;

/** Passes a site's files on, and notes the checksum of each as it goes by. */
export function* withChecksums(files: Iterable<OutputFile>, checksums: Checksums): Generator<OutputFile> {
  function* noting(path: string, chunks: Iterable<string>): Generator<string> {
    const hash = createHash("sha256");
    for (const chunk of chunks) {
      hash.update(chunk);
      yield chunk;
    }
    checksums.set(path, hash.digest("base64"));
  }
  for (const { path, content: given } of files) {
    const content = typeof given === "string" ? Buffer.from(given) : given;
    if (content instanceof Uint8Array) checksums.set(path, checksumOf(content));
    yield { path, content: content instanceof Uint8Array ? content : noting(path, content) };
  }
}

/** Whether the site in a folder has exactly these files. It reads them all, as a file's time would prove nothing. */
export function hasChecksums(folder: string, checksums: Checksums): boolean {
  const isIntact = unlessFileError(() => {
    const owned = readOwned(folder);
    const holds = ([path, checksum]: [string, string]) =>
      owned.has(path) &&
      lstatSync(join(folder, path)).isFile() &&
      checksumOf(readFileSync(join(folder, path))) === checksum;
    return !hasStagedFiles(folder) && owned.size === checksums.size && [...checksums].every(holds);
  });
  return isIntact ?? false;
}

/** The checksum of a file that is whole in memory. */
export function checksumOf(content: Uint8Array): string {
  return createHash("sha256").update(content).digest("base64");
}
