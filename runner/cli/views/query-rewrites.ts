import { counted } from "../../../reports/text/numbers.ts";
import { shorten, shortNodeList } from "../../../reports/text/shorten.ts";
import { visible, visibleJson, visibleSelector } from "../../../reports/text/visible.ts";
import type { QueryRewrite } from "../../commands/query/rewrites.ts";
import type { TriedOffer } from "../../commands/query/try-offers.ts";
import { styled, table } from "../terminal.ts";
import { agreementText } from "../../../reports/views/translation.ts";

const WIDTH = 120;
/** In a larger group, caveats are only counted. */
const MAX_DETAILED = 2;
const MORE = "Run `jsonpath-compare translate` to see example documents, with each library's answer.";
const ASK_ONE = "To look for a selector that works in one library or tool, add --in and its name.";

/**
 * The selectors that work in place of a query's own, with the libraries grouped by rewrite. `stuck` are the libraries
 * that select nothing with an invalid selector.
 */
export function rewritesView(
  rewrites: readonly QueryRewrite[],
  offers: readonly TriedOffer[],
  stuck: readonly string[],
): string[] {
  const groups = new Map<string, QueryRewrite[]>();
  for (const rewrite of rewrites.filter(({ translation }) =>
    ["rewrite", "manual"].includes(translation.status),
  )) {
    const heading = headingOf(rewrite);
    groups.set(heading, [...(groups.get(heading) ?? []), rewrite]);
  }
  const isManual = ([, [first]]: [string, QueryRewrite[]]) => Number(first!.translation.status === "manual");
  const sorted = [...groups].sort((a, b) => isManual(a) - isManual(b) || b[1].length - a[1].length);
  const offerFor = ({ toRfc, translation }: QueryRewrite) =>
    offers.find(({ selector }) => toRfc && selector === translation.rewrite);
  const guesses = offers.filter(
    (offer) => offer.worksIn.length > 0 && !rewrites.some((one) => offerFor(one) === offer),
  );
  const isLeft = stuck.some((id) => !offers.some(({ worksIn }) => worksIn.includes(id)));
  return [
    ...guesses.flatMap(guessLines),
    ...sorted.flatMap(([heading, members]) => [
      "",
      heading,
      ...[...memberLines(members), ...ranLines(offerFor(members[0]!))].map((line) => `  ${line}`),
    ]),
    ...(sorted.length > 0 ? ["", MORE] : []),
    ...(isLeft ? ["", ASK_ONE] : []),
  ];
}

function guessLines({ selector, values, worksIn }: TriedOffer): string[] {
  return [
    "",
    `Perhaps ${styled("bold", visibleSelector(selector))} · a guess, which gave ${shortNodeList(values, WIDTH)} in these libraries:`,
    `  ${visible(worksIn.join(", "))}`,
  ];
}

function ranLines(offer: TriedOffer | undefined): string[] {
  if (!offer) return [];
  if (offer.worksIn.length === 0) return ["The rewrite itself works in none of the libraries that were run."];
  return [
    `On your document, the rewrite itself works in ${visible(offer.worksIn.join(", "))}, and in no other.`,
  ];
}

function headingOf({ id, toRfc, translation: { rewrite, reason = "" } }: QueryRewrite): string {
  if (rewrite === undefined)
    return `No rewrite · ${visible(reason.replaceAll(id, "the library").replace(/^the /, "The "))}`;
  const meaning = toRfc
    ? "valid by the RFC, and selects what your selector does in these libraries:"
    : "gives the RFC's answer in these libraries:";
  return `Rewrite ${styled("bold", visibleSelector(rewrite))} · ${meaning}`;
}

function memberLines(members: QueryRewrite[]): string[] {
  const rows = table(
    members.map(({ id, translation }) => {
      const { status, caveats } = translation;
      const noted = caveats.length > 0 ? `, ${counted(caveats.length, "caveat")}` : "";
      return [visible(id), status === "rewrite" ? agreementText(translation) + noted : ""];
    }),
  );
  const shown = (document: string) => visibleJson(shorten(document, WIDTH));
  return members.flatMap(({ translation: { nearest, caveats } }, at) => [
    rows[at]!,
    ...(nearest
      ? [`  nearly: ${visibleSelector(nearest.selector)}, but it differs on ${shown(nearest.document)}`]
      : []),
    ...(members.length > MAX_DETAILED ? [] : caveats).map(
      ({ text, document }) => `  caveat: ${visible(text)} Example: ${shown(document)}`,
    ),
  ]);
}
