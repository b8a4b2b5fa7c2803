import { isSpeedFile, parseSpeed } from "../../commands/bench/file.ts";
import { readText } from "../../core/files/read-text.ts";
import type { Results } from "../../core/formats/results.ts";
import type { Speed } from "../../core/formats/speed.ts";
import { InputError } from "../../core/errors.ts";
import { mergeResults } from "../../results/merge.ts";
import { isLarge, MAX_RESULTS_BYTES, parseResults, readResults } from "../../results/read.ts";
import { checkSiteFolder } from "../../commands/site/write-site.ts";
import { publish, type SiteFlags } from "../publish.ts";

/** Rebuilds the site from saved results, saved times, or both. */
export async function report(paths: string[], flags: SiteFlags): Promise<void> {
  const parts: { name: string; results: Results }[] = [];
  let speed: Speed | undefined;
  for (const name of paths) {
    const source = isLarge(name) ? undefined : readText(name, MAX_RESULTS_BYTES);
    if (!source) parts.push({ name, results: readResults(name) });
    else if (!isSpeedFile(source)) parts.push({ name, results: parseResults(source) });
    else if (!speed) speed = parseSpeed(source);
    else throw new InputError(`${name}: give one speed file. Times from separate runs cannot be compared.`);
  }
  checkSiteFolder(flags.out);
  await publish({ results: parts.length > 0 ? mergeResults(parts) : undefined, speed }, flags);
}
