import type { Cause } from "../analysis/causes/cause.ts";
import { fill } from "../page.ts";
import { caseOf, countsText, MAIN_CAUSES } from "../text/cause.ts";
import type { Html } from "../text/html.ts";
import { counted, thousands } from "../text/numbers.ts";

/** The section that opens a library's page: its main faults, and the smaller ones in folds. */
export function causesHtml(causes: Cause[]): Html | undefined {
  if (causes.length === 0) return undefined;
  const valid = causes.filter(({ kind }) => kind !== "accepted");
  const [main, rest] = [valid.slice(0, MAIN_CAUSES), valid.slice(MAIN_CAUSES)];
  const folds = [
    { heading: "Smaller faults on valid queries", causes: rest },
    { heading: "Invalid queries not rejected", causes: causes.filter(({ kind }) => kind === "accepted") },
  ];
  return fill("library-causes", {
    main: main.length > 0 && cardsHtml(main),
    failed: counted(queriesIn(valid), "valid query", "valid queries"),
    covered: rest.length > 0 && thousands(queriesIn(main)),
    folds: folds
      .filter((fold) => fold.causes.length > 0)
      .map((fold) => ({
        heading: fold.heading,
        count: thousands(queriesIn(fold.causes)),
        cards: cardsHtml(fold.causes),
      })),
  });
}

function cardsHtml(causes: Cause[]): Html {
  const cards = causes.map((cause) => ({
    title: cause.title,
    detail: cause.detail,
    counts: countsText(cause),
    file: cause.smallest.entry.names.file,
    ...caseOf(cause.smallest, 120),
  }));
  return fill("cause-cards", { cards });
}

function queriesIn(causes: Cause[]): number {
  return causes.reduce((sum, { list }) => sum + list.length, 0);
}
