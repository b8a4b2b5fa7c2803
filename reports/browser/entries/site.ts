import { addCopyButtons } from "../copy.ts";
import { makeSortable } from "../sort.ts";

for (const table of document.querySelectorAll<HTMLTableElement>("table[data-sortable]")) makeSortable(table);

// Only a browser knows where the site is published.
if (location.protocol !== "file:") {
  for (const place of document.querySelectorAll<HTMLElement>("[data-site-address]"))
    place.textContent = new URL(place.dataset.siteAddress!, location.href).href.replace(/\/$/, "");
}

addCopyButtons(document);
