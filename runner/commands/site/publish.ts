import { type KeptPage, renderSite, renderSpeedSite } from "../../../reports/index.ts";
import { markedAsUtf8 } from "../../../reports/text/encoding.ts";
import { speedText } from "../../results/speed/file.ts";
import { historyText } from "../../results/history/file.ts";
import { resultsChunks } from "../../results/write.ts";
import { type BrowserLibraries, browserLibraries, type BrowserSettings } from "./browser-libraries.ts";
import { historyPath, type SiteData, withSaved } from "./saved.ts";
import { replaceSite, type OutputFile } from "../../core/site-folder/replace.ts";

/** Writes the site, its exports and its data to a folder. The parts that are not given stay as they are. */
export async function writeSite(
  data: SiteData,
  folder: string,
  settings: BrowserSettings = {},
): Promise<void> {
  const whole = withSaved(folder, data);
  const browser = await browserLibraries(whole.results?.implementations ?? [], settings);
  settings.progress?.status("Writing the site");
  await replaceSite(folder, siteFiles(whole, browser));
}

/** Every file of a site, each made as it is asked for. */
export function* siteFiles(
  { results, speed, histories = [] }: SiteData,
  browser: BrowserLibraries,
  keptPage?: KeptPage,
): Generator<OutputFile> {
  for (const history of histories) yield { path: historyPath(history), content: [historyText(history)] };
  if (speed) yield { path: "speed.json", content: [speedText(speed)] };
  if (results) {
    yield { path: "results.json", content: resultsChunks(results) };
    yield* renderSite(results, speed, histories, browser.libraries, keptPage);
    for (const file of browser.files) yield file.path.endsWith(".txt") ? readable(file) : file;
  } else if (speed) yield* renderSpeedSite(speed);
}

// People open the licences of the browser builds. The builds themselves are read as UTF-8 by the code that loads them.
function readable({ path, content }: OutputFile): OutputFile {
  return {
    path,
    content: content instanceof Uint8Array ? markedAsUtf8(Buffer.from(content).toString()) : content,
  };
}
