import { existsSync } from "node:fs";
import { join } from "node:path";
import { parseSpeed } from "../bench/file.ts";
import { readText } from "../../core/files/read-text.ts";
import type { Results } from "../../core/formats/results.ts";
import type { Speed } from "../../core/formats/speed.ts";
import { InputError } from "../../core/errors.ts";
import { readResults } from "../../results/read.ts";
import { refuseInputs } from "./inputs.ts";
import { readOwned, refuseForeign } from "./owned-files.ts";
import { checkSiteFolder } from "./write-site.ts";

/** What a site is built from: a run's results, the times from `bench`, or both. */
export interface SiteData {
  results?: Results;
  speed?: Speed;
}

/** Finds, before any long work, what would keep a site with this new part from being written. */
export function checkSite(folder: string, part: keyof SiteData, inputs: readonly string[]): void {
  checkSiteFolder(folder);
  refuseInputs(folder, inputs);
  if (part === "results") return void savedSpeed(folder);
  refuseForeign(folder, ["speed.json", "speed.html"], readOwned(folder));
  savedResults(folder);
}

/** The new data, with whichever part it lacks taken from the site that is in the folder. */
export function withSaved(folder: string, { results, speed }: SiteData): SiteData {
  return { results: results ?? savedResults(folder), speed: speed ?? savedSpeed(folder) };
}

function savedResults(folder: string): Results | undefined {
  return readSaved(folder, "results.json", readResults);
}

function savedSpeed(folder: string): Speed | undefined {
  return readSaved(folder, "speed.json", (path) => parseSpeed(readText(path)));
}

// A file of that name that this tool did not write is no part of the site.
function readSaved<T>(folder: string, name: string, read: (path: string) => T): T | undefined {
  const path = join(folder, name);
  if (!existsSync(path) || !readOwned(folder).has(name)) return undefined;
  try {
    return read(path);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `${error.message}\nThe site is rebuilt from this file. Delete it to go on without it.`,
    );
  }
}
