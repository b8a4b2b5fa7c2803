import type { InBrowser } from "../runner/core/formats/browser.ts";
import type { History } from "../runner/core/formats/history.ts";
import type { Results } from "../runner/core/formats/results.ts";
import type { Speed } from "../runner/core/formats/speed.ts";
import { answersOf } from "./analysis/answers.ts";
import { deviationsOf } from "./analysis/deviations.ts";
import { matrixOf } from "./analysis/matrix.ts";
import { assetFiles } from "./assets.ts";
import { badges } from "./exports/badges.ts";
import { bugReport } from "./exports/bug-report.ts";
import { junitWriter } from "./exports/junit.ts";
import { matrixCsv } from "./exports/matrix-csv.ts";
import { matrixMarkdown } from "./exports/matrix-markdown.ts";
import { regressionSuite } from "./exports/regression-suite.ts";
import { supportJson } from "./exports/support.ts";
import { dataFile } from "./page.ts";
import { comparePage } from "./pages/compare.ts";
import { historyPage } from "./pages/history.ts";
import { libraryPage } from "./pages/library.ts";
import { matrixPage } from "./pages/matrix.ts";
import { methodPage } from "./pages/method.ts";
import { overviewPage } from "./pages/overview.ts";
import { sitePlayground } from "./pages/playground.ts";
import { portablePage } from "./pages/portable.ts";
import { type KeptFile, type KeptPage, queryPages } from "./pages/query.ts";
import { speedPage } from "./pages/speed.ts";
import { supportPage } from "./pages/support.ts";
import { toolPage } from "./pages/tool.ts";
import { toolsPage } from "./pages/tools.ts";
import { type Site, type SiteFile, siteOf } from "./site.ts";
import { rowsFile, type StreamedFile } from "./streamed.ts";
import { recordedSentence, recordedVersion } from "./text/recorded.ts";

export type { KeptPage, SiteFile };

/** Every file of the site but results.json, each made as it is asked for. The same results give the same bytes. */
export function* renderSite(
  results: Results,
  speed?: Speed,
  histories?: History[],
  inBrowser?: ReadonlyMap<string, InBrowser>,
  keptPage?: KeptPage,
): Iterable<SiteFile | StreamedFile | KeptFile> {
  const site = siteOf(results, speed !== undefined, histories);
  yield* assetFiles();
  yield overviewPage(site);
  yield methodPage(site);
  yield* sitePlayground(site, inBrowser);
  if (speed) yield speedPage(speed, site.sections, site);
  yield* supportFiles(site);
  yield* matrixFiles(site);
  yield* comparisonFiles(site);
  yield* libraryFiles(site);
  if (site.sections.tools) yield toolsPage(site, results.skipped);
  for (const tool of site.tools) yield toolPage(site, tool);
  yield* queryPages(site, keptPage);
  yield regressionSuite(site);
  yield* site.documents.files();
}

/** The site where `bench` has run and `run` has not. The speed page is its front page too. */
export function* renderSpeedSite(speed: Speed): Iterable<SiteFile> {
  const sections = { results: false, speed: true };
  const page = speedPage(speed, sections);
  yield* [
    ...assetFiles(),
    page,
    { ...page, path: "index.html" },
    ...sitePlayground({ sections, libraries: [] }),
  ];
}

function* supportFiles(site: Site): Iterable<SiteFile> {
  if (!site.support) return;
  yield supportPage(site, site.support);
  yield dataFile("data/support.js", site.support, "supportData");
  yield supportJson(site, site.results.support!);
}

function* matrixFiles(site: Site): Iterable<SiteFile | StreamedFile> {
  const data = matrixOf(site);
  yield matrixPage(site, data);
  yield rowsFile("data/matrix.js", data);
  const rows = site.libraries.map(({ implementation }) => implementation);
  yield matrixCsv(
    data,
    rows.map((row) => (row.recorded ? recordedVersion(row) : "")),
  );
  yield matrixMarkdown("matrix.md", data, "selection", recordedSentence(rows));
  yield matrixMarkdown("matrix-rfc.md", data, "rfc", recordedSentence(rows));
}

function* comparisonFiles(site: Site): Iterable<SiteFile | StreamedFile> {
  const data = answersOf(site);
  yield comparePage(site, data);
  yield portablePage(site, data);
  yield rowsFile("data/answers.js", data);
}

function* libraryFiles(site: Site): Iterable<SiteFile> {
  const junit = junitWriter(site);
  for (const library of site.libraries) {
    const deviations = deviationsOf(site, library);
    yield libraryPage(site, library, deviations);
    if (library.history) yield historyPage(site, library, library.history);
    yield bugReport(library, deviations);
    yield junit(library, deviations);
    yield* badges(library);
  }
}
