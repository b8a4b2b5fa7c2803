import { fill } from "../templates.ts";
import type { Site } from "../site.ts";
import type { Html } from "../text/html.ts";
import type { LibraryName } from "../views/parts.ts";

export interface LanguageGroup {
  language: string;
  label: string;
  libraries: LibraryName[];
}

/** The form controls that choose libraries, by language or one by one. */
export function libraryPicker(site: Site): Html {
  return fill("library-picker", { languages: byLanguage(site) });
}

/** The libraries in groups, for a list to choose from. */
export function byLanguage(site: Site): LanguageGroup[] {
  const groups = new Map<string, LanguageGroup>();
  for (const { names } of site.libraries) {
    const { language, languageLabel: label } = names;
    if (!groups.has(language)) groups.set(language, { language, label, libraries: [] });
    groups.get(language)!.libraries.push(names);
  }
  return [...groups.values()];
}
