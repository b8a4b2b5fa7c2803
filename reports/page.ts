import type { Sections, SiteFile } from "./site.ts";
import { fill } from "./templates.ts";
import { asciiJson } from "./text/encoding.ts";
import { type Html, html } from "./text/html.ts";

/** The pages in the header, in order. */
const NAVIGATION: { path: string; label: string; needs?: keyof Sections }[] = [
  { path: "index.html", label: "Overview", needs: "results" },
  { path: "support.html", label: "Support", needs: "support" },
  { path: "tools.html", label: "Tools", needs: "tools" },
  { path: "matrix.html", label: "Matrix", needs: "results" },
  { path: "compare.html", label: "Compare", needs: "results" },
  { path: "portable.html", label: "Portable", needs: "results" },
  { path: "speed.html", label: "Speed", needs: "speed" },
  { path: "playground.html", label: "Playground" },
  { path: "method.html", label: "Method", needs: "results" },
];

export interface Page {
  /** At the site's root, or one folder down. */
  path: string;
  title: string;
  /** A file in reports/templates, without `.hbs`. It is also the class of the page's `main`. */
  template: string;
  context: object;
  /** Paths from the site's root, run in order once the page is parsed. */
  scripts?: string[];
}

/** A page's template inside the site's layout. */
export function renderPage(
  sections: Sections,
  { path, title, template, context, scripts = [] }: Page,
): SiteFile {
  const root = path.includes("/") ? "../" : "";
  const content = fill("layout", {
    title,
    root,
    template,
    navigation: navigationHtml(sections, root, path),
    scripts: scripts.map((script) => root + script),
    recorded: recordedNote(sections, template),
    body: fill(template, context),
  });
  return { path, content: content.markup };
}

/** A script that hands data to a page's script. A page opened from file:// cannot fetch JSON. */
export function dataFile(path: string, data: unknown, name = "pageData"): SiteFile {
  // Parsing JSON is quicker than evaluating a literal, and keeps `__proto__` an ordinary name.
  return {
    path,
    content: `window.${name} = JSON.parse(${asciiJson(JSON.stringify(JSON.stringify(data)))});\n`,
  };
}

// The playground, the times and a history show only answers of their own.
function recordedNote({ recorded }: Sections, template: string): Html | undefined {
  if (["playground", "speed", "history"].includes(template)) return undefined;
  return ["tool", "tools"].includes(template) ? recorded?.tools : recorded?.libraries;
}

function navigationHtml(sections: Sections, root: string, current: string): Html {
  const links = NAVIGATION.filter(({ needs }) => !needs || sections[needs]).map(
    ({ path, label }) =>
      html`<a href="${root}${path}" ${path === current && html` aria-current="page"`}>${label}</a>`,
  );
  return html`${links}`;
}
