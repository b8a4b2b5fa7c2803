import type { ReadyAdapter } from "../../adapters/adapter.ts";
import { InputError } from "../../core/errors.ts";
import type { Offer } from "../../core/formats/advice.ts";
import { SILENT } from "../../core/progress.ts";
import type { Query } from "../../corpus/query.ts";
import { gives } from "../../dialects/advice/other-documents.ts";
import { advise } from "../advise.ts";
import { askPrepared, type Settings, toolsAmong } from "../pipeline.ts";

/** A selector, its nodes on the user's document, and the libraries in which it was seen to give them. */
export interface TriedOffer extends Offer {
  worksIn: string[];
}

/** A search takes up to a second for each library, so with more of them the user is pointed to `--in`. */
const MAX_SEARCHED = 3;

/**
 * Runs selectors that are valid by the RFC in the libraries, since many libraries reject them. If only a few of the
 * `stuck` libraries are left with none that works, it searches for a selector in each of those.
 */
export async function tryOffers(
  { selector, document }: Query,
  offers: readonly Offer[],
  { all, stuck }: { all: ReadyAdapter[]; stuck: string[] },
  given: Settings,
): Promise<TriedOffer[]> {
  const settings = { ...given, install: false, strict: false, progress: SILENT };
  const queries = offers.map(({ selector }, at) => ({
    id: `offer-${at}`,
    topic: "query",
    selector,
    document,
  }));
  const prepared = { ready: all, skipped: [], tools: toolsAmong(all) };
  const { columns } =
    offers.length > 0 ? await askPrepared(prepared, queries, settings, false) : { columns: [] };
  const tried = offers.map((offer, at) => {
    const working = columns.filter(({ outcomes }) => gives(outcomes[at]!, [offer.values]));
    return { ...offer, worksIn: working.map(({ implementation }) => implementation.id) };
  });

  const left = stuck.filter((id) => !tried.some(({ worksIn }) => worksIn.includes(id)));
  for (const id of left.length <= MAX_SEARCHED ? left : []) {
    const advice = await advise(selector, { ...settings, in: id, document }).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
    });
    if (!advice?.values?.length || advice.works) continue;
    const same = tried.find(
      (one) => one.selector === advice.selector && one.values.join() === advice.values!.join(),
    );
    if (same) same.worksIn.push(id);
    else tried.push({ selector: advice.selector!, values: advice.values, worksIn: [id] });
  }
  return tried;
}
