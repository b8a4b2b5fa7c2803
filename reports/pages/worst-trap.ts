import { EFFECTS } from "../analysis/support-cell.ts";
import { type WorstTrap, worstTrapOf } from "../analysis/worst-trap.ts";
import { fill } from "../templates.ts";
import type { Site, SiteLibrary } from "../site.ts";
import { type Html, selectorHtml } from "../text/html.ts";
import { rfcText } from "../text/outcome.ts";
import { shorten, shortNodeList } from "../text/shorten.ts";
import { visibleJson } from "../text/visible.ts";

const MAX_ANSWER = 60;
const MAX_DOCUMENT = 2000;

/** A library's worst trap, with its input. `root` leads from the page to the site's folder. */
export function worstTrapHtml(site: Site, { implementation }: SiteLibrary, root = ""): Html {
  const trap = worstTrapOf(site, implementation);
  return fill("worst-trap", { trap: trap && contextOf(trap, root) });
}

function contextOf({ entry, cell, harm, isEveryday }: WorstTrap, root: string): object {
  return {
    isEveryday,
    isSilent: harm === "other-nodes" || harm === "other-order",
    isReordered: harm === "other-order",
    isOtherForm: harm === "other-form",
    href: `${root}queries/${entry.names.file}.html`,
    selector: selectorHtml(entry.query.selector),
    gives: cell.kind === "values" && shortNodeList(cell.values, MAX_ANSWER),
    effect: EFFECTS[cell.kind],
    right: rfcText(entry.query.rfc, MAX_ANSWER),
    instead: cell.respelled && selectorHtml(cell.respelled.selector, Infinity),
    document: visibleJson(shorten(entry.document.text, MAX_DOCUMENT)),
  };
}
