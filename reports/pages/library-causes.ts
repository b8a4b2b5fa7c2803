import type { Cause } from "../analysis/causes/causes.ts";
import { examplesOf } from "../analysis/causes/examples.ts";
import type { Unexplained } from "../analysis/causes/unexplained.ts";
import type { Deviations } from "../analysis/deviations.ts";
import { fill } from "../templates.ts";
import {
  caseOf,
  countsText,
  evidenceText,
  MAIN_CAUSES,
  pairOf,
  queriesIn,
  totalsText,
  WHAT_A_CAUSE_IS,
} from "../text/cause.ts";
import type { Html } from "../text/html.ts";
import { counted, thousands } from "../text/numbers.ts";

const MAX_TEXT = 160;
const MAX_EXAMPLES = 4;

/** The section that opens a library's page: its main causes, and in folds the smaller ones and the other failures. */
export function causesHtml({ causes, unexplained }: Deviations): Html | undefined {
  if (causes.length + unexplained.length === 0) return undefined;
  const [main, rest] = [causes.slice(0, MAIN_CAUSES), causes.slice(MAIN_CAUSES)];
  const smaller = {
    heading: counted(rest.length, "smaller cause"),
    count: counted(queriesIn(rest), "query", "queries"),
    cards: causeCards(rest),
  };
  // With few causes, the failures without one may be the library's main faults.
  const opened = causes.length < MAIN_CAUSES ? unexplained.find(({ valid }) => valid) : undefined;
  return fill("library-causes", {
    totals: totalsText({ causes, unexplained }),
    rule: causes.length > 0 && WHAT_A_CAUSE_IS,
    main: main.length > 0 && causeCards(main),
    folds: [
      ...(rest.length > 0 ? [smaller] : []),
      ...unexplained.map((group) => ({ ...foldOf(group), isOpen: group === opened })),
    ],
  });
}

function causeCards(causes: Cause[]): Html {
  const cards = causes.map((cause) => ({
    title: cause.title,
    counts: countsText(cause),
    evidence: evidenceText(cause),
    ...pairOf(cause, MAX_TEXT),
  }));
  return fill("cause-cards", { cards });
}

function foldOf({ heading, meaning, list }: Unexplained): object {
  const examples = examplesOf(list, MAX_EXAMPLES);
  const cards = examples.map((example) => ({ file: example.entry.names.file, ...caseOf(example, MAX_TEXT) }));
  return {
    heading,
    meaning,
    count: counted(list.length, "query", "queries"),
    shown: examples.length < list.length && thousands(examples.length),
    cards: fill("case-cards", { cards }),
  };
}
