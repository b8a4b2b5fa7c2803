import type { ReadyAdapter } from "../../adapters/adapter.ts";
import { forEachConcurrently } from "../../core/concurrency.ts";
import { InputError } from "../../core/errors.ts";
import type { Translation } from "../../core/formats/translation.ts";
import { SILENT } from "../../core/progress.ts";
import type { Query } from "../../corpus/query.ts";
import { rfcSide } from "../../dialects/side.ts";
import { translateSelector } from "../../dialects/translate.ts";
import { jobsOf, type Settings } from "../pipeline.ts";
import { LibrarySide } from "../translate/library-side.ts";
import type { KeptProcesses } from "./kept-processes.ts";

/** A translation between one library and the RFC. */
export interface QueryRewrite {
  id: string;
  /** Whether the library is the source. */
  toRfc: boolean;
  translation: Translation;
}

/** The libraries that have answered a query. */
export interface AskedLibraries {
  ready: readonly ReadyAdapter[];
  processes: KeptProcesses;
}

/**
 * Translates one query between each of these libraries and the RFC. A library that stops working is left out.
 * Each has a search of its own, as in `translate`: two that fail alike on `$.a[-1]` may need `[-1:]` and `[last]`.
 */
export async function rewritesFor(
  { selector, document }: Query,
  wanted: readonly Omit<QueryRewrite, "translation">[],
  { ready, processes }: AskedLibraries,
  settings: Settings,
): Promise<QueryRewrite[]> {
  const { progress = SILENT } = settings;
  const documents = [document];
  const found = new Map<string, Translation>();
  await forEachConcurrently(wanted, jobsOf(settings), async ({ id, toRfc }) => {
    progress.status(`Looking for rewrites: ${found.size} of ${wanted.length} libraries done`);
    const adapter = ready.find((one) => one.id === id)!;
    const library = new LibrarySide(adapter, settings, processes.take(id));
    const [source, target] = toRfc ? [library, rfcSide] : [rfcSide, library];
    try {
      await library.start();
      found.set(id, await translateSelector(selector, { source, targets: [target], documents }));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      progress.warn(`No rewrite was looked for in ${id}: ${error.message}`);
    } finally {
      library.stop();
    }
  });
  return wanted.flatMap((one) => (found.has(one.id) ? [{ ...one, translation: found.get(one.id)! }] : []));
}
