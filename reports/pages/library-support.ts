import type { Site, SiteLibrary } from "../site.ts";
import { type Html, html } from "../text/html.ts";
import { tableHtml } from "../views/parts.ts";
import { sinceHtml, SUPPORT_HEADINGS, supportCellsHtml } from "../views/support-cell.ts";
import { cellAt, type SupportRow } from "../views/support.ts";

/** A library's features: those that need care in a table, and those that just work as a list. */
export function librarySupport(
  site: Site,
  library: SiteLibrary,
): { table?: Html; plain: Html[] } | undefined {
  const at = site.libraries.indexOf(library);
  const tested = site.support?.rows.filter((row) => cellAt(row, at)) ?? [];
  if (tested.length === 0) return undefined;
  const link = ({ feature }: SupportRow) => {
    const state = new URLSearchParams({ feature: feature.id, library: library.names.id });
    return html`<a href="../support.html?${state.toString()}">${feature.title}</a>`;
  };
  const isPlain = (row: SupportRow) => cellAt(row, at)!.level === "yes";
  const rows = tested
    .filter((row) => !isPlain(row))
    .map(
      (row) =>
        html`<tr>
          <th scope="row">
            ${link(row)}${!row.feature.standard && html`<small class="below">Not in RFC 9535</small>`}
          </th>
          ${supportCellsHtml(cellAt(row, at), { feature: row.feature, library: library.names.id, root: "../" })}
        </tr>`,
    );
  return {
    table:
      rows.length > 0
        ? tableHtml("Features", "data support", ["Feature", ...SUPPORT_HEADINGS], rows)
        : undefined,
    plain: tested.filter(isPlain).map((row) => html`${link(row)}${sinceHtml(cellAt(row, at)!)}`),
  };
}
