import { renderPage } from "../page.ts";
import type { Site, SiteFile } from "../site.ts";
import { CONTRADICTIONS } from "../views/contradictions.ts";
import { legendHtml, VIEW_NAMES, VIEWS } from "../views/legend.ts";
import { marksIn, type MatrixData, matrixHtml, sliceOf } from "../views/matrix.ts";
import { libraryPicker } from "./library-picker.ts";

/** The matrix. Its script draws it from data; for a reader without scripts, the page holds the whole table. */
export function matrixPage(site: Site, data: MatrixData): SiteFile {
  const context = {
    views: VIEW_NAMES.map((view) => ({
      view,
      ...VIEWS[view],
      isDefault: view === data.defaultView,
      legend: legendHtml(marksIn(data, view)),
    })),
    picker: libraryPicker(site),
    features: site.features,
    topics: data.topics,
    contradictions: Object.entries(CONTRADICTIONS).map(([id, words]) => ({ id, ...words })),
    hasModes: data.libraries.some(({ isMode }) => isMode),
    table: matrixHtml(sliceOf(data, new URLSearchParams())),
  };
  const scripts = ["data/matrix.js", "assets/matrix.js"];
  return renderPage(site.sections, {
    path: "matrix.html",
    title: "Matrix",
    template: "matrix",
    context,
    scripts,
  });
}
