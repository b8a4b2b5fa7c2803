import { type Html, html, markedHtml } from "../text/html.ts";
import { percent, thousands } from "../text/numbers.ts";

/** What every view needs to name a library. Its texts are already visible and short. */
export interface LibraryName {
  id: string;
  /** Unique within its language. */
  name: string;
  language: string;
  languageLabel: string;
  file: string;
  /** It is a library with options switched on. */
  isMode?: boolean;
  /** It is a database, or another path language. */
  isApart?: boolean;
}

/** What every view needs to name a query. Its texts are already visible and short. */
export interface QueryName {
  file: string;
  selector: string;
  title: string;
}

/** A link to a library's page. `root` leads from the page to the site's folder. */
export function libraryLink({ file, name, languageLabel }: LibraryName, root = ""): Html {
  const href = `${root}libraries/${file}.html`;
  return html`<a class="library" href="${href}">${name} <small>${languageLabel}</small></a>`;
}

/** A library's name where it has no page to link to. */
export function libraryName({ name, languageLabel }: LibraryName): Html {
  return html`<span class="library">${name} <small>${languageLabel}</small></span>`;
}

/** A link to a query's page: its selector, then its title. */
export function queryLink({ file, selector, title }: QueryName, root = ""): Html {
  const href = `${root}queries/${file}.html`;
  return html`<a class="query" href="${href}"
    ><code>${markedHtml(selector)}</code> <small>${title}</small></a
  >`;
}

/** A table's cell with a share as a percentage, a bar and the counts. It sorts by the share. */
export function shareCell(passed: number, total: number, className = ""): Html {
  if (total === 0) return html`<td class="share ${className}" data-sort="-1">–</td>`;
  const share = (passed / total).toFixed(5);
  return html`<td class="share ${className}" data-sort="${share}">
    <b>${percent(passed, total)}</b> <small>${thousands(passed)}/${thousands(total)}</small>
    <span class="bar" style="--share:${share}"></span>
  </td>`;
}

/** A table that scrolls sideways on a narrow screen, by keyboard too. */
export function tableHtml(label: string, className: string, headings: string[], rows: Html[]): Html {
  const head = headings.map((heading) => html`<th scope="col">${heading}</th>`);
  return html`<div class="scroll" tabindex="0" role="group" aria-label="${label}">
    <table class="${className}">
      <thead>
        <tr>
          ${head}
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>
  </div>`;
}

/** The choice of libraries that a URL's parameters make: their places in the list. No choice means all but modes. */
export function chosenLibraries(libraries: readonly LibraryName[], state: URLSearchParams): number[] {
  const language = state.get("language");
  const ids = state.getAll("library");
  const onlyModes = libraries.every(({ isMode }) => isMode);
  return [...libraries.keys()].filter((at) => {
    const library = libraries[at]!;
    const isChosen =
      ids.length > 0 ? ids.includes(library.id) : !library.isMode || state.has("modes") || onlyModes;
    return isChosen && (!language || library.language === language);
  });
}
