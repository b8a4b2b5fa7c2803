import { type Ratio, share } from "../analysis/scores.ts";
import { familyOrder, similarityOf } from "../analysis/similarity.ts";
import { renderPage } from "../page.ts";
import type { Site, SiteFile } from "../site.ts";
import { type Html, html } from "../text/html.ts";
import type { AnswerData } from "../views/answers.ts";
import { chosenLibraries, libraryLink } from "../views/parts.ts";
import { byLanguage } from "./library-picker.ts";

/** Two libraries side by side, and the similarity of every pair. */
export function comparePage(site: Site, data: AnswerData): SiteFile {
  const similarity = similarityOf(data);
  const shown = chosenLibraries(data.libraries, new URLSearchParams());
  const ranked = site.ranking
    .map((library) => site.libraries.indexOf(library))
    .filter((at) => shown.includes(at));
  const order = familyOrder(similarity, ranked);
  const context = {
    hasPairs: site.libraries.length > 1,
    languages: byLanguage(site),
    columns: order.map((at) => data.libraries[at]),
    rows: order.map((a) => {
      const cells = order.map((b) =>
        a === b ? html`<td class="s5"></td>` : similarityCell(similarity[a]![b]!),
      );
      return html`<tr>
        <th scope="row">${libraryLink(data.libraries[a]!)}</th>
        ${cells}
      </tr>`;
    }),
  };
  const scripts = context.hasPairs ? ["data/answers.js", "assets/compare.js"] : [];
  return renderPage(site.sections, {
    path: "compare.html",
    title: "Compare",
    template: "compare",
    context,
    scripts,
  });
}

const STEPS = [0.4, 0.55, 0.7, 0.85, 0.95];

function similarityCell(ratio: Ratio): Html {
  if (ratio.total === 0) return html`<td>–</td>`;
  const step = STEPS.filter((least) => share(ratio) >= least).length;
  return html`<td class="s${step}">${Math.floor((ratio.passed * 100) / ratio.total)}</td>`;
}
