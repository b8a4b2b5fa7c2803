import { renderSite, renderSpeedSite } from "../../../reports/index.ts";
import { speedText } from "../bench/file.ts";
import { historyText } from "../history/file.ts";
import { resultsChunks } from "../../results/write.ts";
import { historyPath, type SiteData, withSaved } from "./saved.ts";
import { replaceSite, type SiteFile } from "./write-site.ts";

/** Writes the site, its exports and its data to a folder. The parts that are not given stay as they are. */
export function writeSite(data: SiteData, folder: string): Promise<void> {
  return replaceSite(folder, siteFiles(withSaved(folder, data)));
}

function* siteFiles({ results, speed, histories = [] }: SiteData): Generator<SiteFile> {
  for (const history of histories) yield { path: historyPath(history), content: [historyText(history)] };
  if (speed) yield { path: "speed.json", content: [speedText(speed)] };
  if (results) {
    yield { path: "results.json", content: resultsChunks(results) };
    yield* renderSite(results, speed, histories);
  } else if (speed) yield* renderSpeedSite(speed);
}
