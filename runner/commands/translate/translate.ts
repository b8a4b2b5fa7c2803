import { requireId } from "../../adapters/select.ts";
import { forEachConcurrently } from "../../core/concurrency.ts";
import { InputError } from "../../core/errors.ts";
import { RFC_SIDE, type Translation, type Translations } from "../../core/formats/translation.ts";
import type { JsonText } from "../../core/json/value.ts";
import { SILENT } from "../../core/progress.ts";
import { rfcSide } from "../../dialects/side.ts";
import { translateSelector } from "../../dialects/translate.ts";
import { prepare, type Settings } from "../pipeline.ts";
import { LibrarySide } from "./library-side.ts";

export interface TranslateOptions extends Omit<Settings, "only"> {
  /** The library that the selectors were written for, or `rfc9535`. */
  from: string;
  /** The libraries in all of which they must work. */
  to: readonly string[];
  /** The user's own documents, as JSON text. */
  documents?: readonly JsonText[];
}

/** Enough selectors under way to keep the libraries busy while the next documents are made. */
const SELECTORS_AT_A_TIME = 4;

/** Translates each selector by running it, and its candidates, on the real libraries. */
export async function translateSelectors(
  selectors: readonly string[],
  options: TranslateOptions,
): Promise<Translations> {
  const { from, documents, progress = SILENT } = options;
  const to = [...new Set(options.to)];
  if (to.length === 0) throw new InputError("name at least one library to translate to");
  if (to.includes(from)) throw new InputError(`${from} is the source, so it cannot be a target too`);
  const libraries = await librariesFor([from, ...to], options);
  const sideOf = (id: string) => libraries.find((library) => library.id === id) ?? rfcSide;
  const sides = { source: sideOf(from), targets: to.map(sideOf), documents };

  const distinct = [...new Set(selectors)];
  const done = new Map<string, Translation>();
  try {
    await Promise.all(libraries.map((library) => library.start()));
    await forEachConcurrently(distinct, SELECTORS_AT_A_TIME, async (selector) => {
      progress.status(`${done.size} of ${distinct.length} selectors translated`);
      done.set(selector, await translateSelector(selector, sides));
    });
  } finally {
    for (const library of libraries) library.stop();
  }
  return {
    formatVersion: 1,
    from,
    to,
    selectors: selectors.map((selector) => ({ ...done.get(selector)!, places: [] })),
  };
}

async function librariesFor(ids: string[], settings: Settings): Promise<LibrarySide[]> {
  const only = ids.filter((id) => id !== RFC_SIDE);
  for (const id of only) requireId(id, settings.implementations);
  const { ready } = await prepare({ ...settings, only, modes: false });
  const missing = only.find((id) => !ready.some((adapter) => adapter.id === id));
  if (missing) throw new InputError(`${missing} could not run, so there is nothing to compare`);
  return ready.map((adapter) => new LibrarySide(adapter, settings));
}
