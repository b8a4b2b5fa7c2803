import { renderPage } from "../page.ts";
import type { Site, SiteFile } from "../site.ts";
import { legendHtml, MARK_NAMES } from "../views/legend.ts";
import { LEVELS } from "../views/support.ts";

/** The rules and the legend. */
export function methodPage(site: Site): SiteFile {
  const voters = site.libraries.filter(({ implementation }) => implementation.votes).length;
  const marksBetween = (first: (typeof MARK_NAMES)[number], next?: (typeof MARK_NAMES)[number]) =>
    legendHtml(MARK_NAMES.slice(MARK_NAMES.indexOf(first), next && MARK_NAMES.indexOf(next)));
  const context = {
    voters,
    levels: Object.values(LEVELS),
    needed: Math.ceil(voters / 2) + 1,
    consensusMarks: marksBetween("agree", "pass"),
    rfcMarks: marksBetween("pass", "fault"),
    sharedMarks: marksBetween("fault"),
  };
  return renderPage(site.sections, { path: "method.html", title: "Method", template: "method", context });
}
