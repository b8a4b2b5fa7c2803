import { renderSite, renderSpeedSite } from "../../../reports/index.ts";
import { speedText } from "../bench/file.ts";
import { resultsChunks } from "../../results/write.ts";
import { type SiteData, withSaved } from "./saved.ts";
import { replaceSite, type SiteFile } from "./write-site.ts";

/** Writes the site, its exports and its data to a folder. New results keep the folder's times, and the reverse. */
export function writeSite(data: SiteData, folder: string): Promise<void> {
  return replaceSite(folder, siteFiles(withSaved(folder, data)));
}

function* siteFiles({ results, speed }: SiteData): Generator<SiteFile> {
  if (speed) yield { path: "speed.json", content: [speedText(speed)] };
  if (results) {
    yield { path: "results.json", content: resultsChunks(results) };
    yield* renderSite(results, speed);
  } else if (speed) yield* renderSpeedSite(speed);
}
