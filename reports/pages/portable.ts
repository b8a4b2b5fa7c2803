import { renderPage } from "../page.ts";
import type { Site, SiteFile } from "../site.ts";
import type { AnswerData } from "../views/answers.ts";
import { portableParts } from "../views/portable.ts";
import { libraryPicker } from "./library-picker.ts";

/** What works in every library. Its script redraws the same view for a chosen set. */
export function portablePage(site: Site, data: AnswerData): SiteFile {
  const context = {
    picker: libraryPicker(site),
    ...portableParts(data, new URLSearchParams(), site.support),
  };
  const scripts = ["data/answers.js", ...(site.support ? ["data/support.js"] : []), "assets/portable.js"];
  return renderPage(site.sections, {
    path: "portable.html",
    title: "Portable JSONPath",
    template: "portable",
    context,
    scripts,
  });
}
