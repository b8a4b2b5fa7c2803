import { forEachConcurrently } from "../../core/concurrency.ts";
import { InputError } from "../../core/errors.ts";
import { RFC_SIDE, type Translation } from "../../core/formats/translation.ts";
import type { Query } from "../../corpus/query.ts";
import { SILENT } from "../../core/progress.ts";
import { jobsOf, type Settings } from "../pipeline.ts";
import { translateSelectors } from "./translate.ts";

/** A translation between one library and the RFC. */
export interface QueryRewrite {
  id: string;
  /** Whether the library is the source. */
  toRfc: boolean;
  translation: Translation;
}

/** Translates one query between each of these libraries and the RFC. A library that stops working is left out. */
export async function rewritesFor(
  { selector, document }: Query,
  wanted: readonly Omit<QueryRewrite, "translation">[],
  settings: Settings,
): Promise<QueryRewrite[]> {
  const { progress = SILENT } = settings;
  const found = new Map<string, Translation>();
  await forEachConcurrently(wanted, jobsOf(settings), async ({ id, toRfc }) => {
    progress.status(`Looking for rewrites: ${found.size} of ${wanted.length} libraries done`);
    const [from, to] = toRfc ? [id, RFC_SIDE] : [RFC_SIDE, id];
    try {
      const options = {
        ...settings,
        from,
        to: [to],
        documents: [document],
        install: false,
        progress: SILENT,
      };
      found.set(id, (await translateSelectors([selector], options)).selectors[0]!);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      progress.warn(`No rewrite was looked for in ${id}: ${error.message}`);
    }
  });
  return wanted.flatMap((one) => (found.has(one.id) ? [{ ...one, translation: found.get(one.id)! }] : []));
}
