import { shorten } from "../../../../reports/text/shorten.ts";
import { visible } from "../../../../reports/text/visible.ts";
import type { Migration } from "../../../core/formats/migration.ts";
import type { Translation } from "../../../core/formats/translation.ts";
import { styled } from "../../terminal.ts";
import { translationLines } from "../translation.ts";
import { changedLines, formChanges, notable, placeText, summary } from "./parts.ts";

const MAX_PLACES = 5;

/** A migration for the terminal: each selector that needs attention, the diff, what is left, and the summary. */
export function migrationText(migration: Migration): string[] {
  const left = migration.changes.filter(({ state }) => state === "left");
  return [
    ...notable(migration).flatMap((one) => [
      styled("bold", placesText(one.places)),
      ...briefLines(one, migration),
      "",
    ]),
    ...section(
      "What your code receives",
      formChanges(migration).flatMap(([text, places]) => [placesText(places), `  ${visible(text)}`]),
    ),
    ...section("Diff", changedLines(migration.diff).map(coloured)),
    ...section(
      "Left to you",
      left.flatMap((change) => entry(change, change.selector, change.reason!)),
    ),
    ...section(
      "Not checked",
      migration.notChecked.flatMap((item) => entry(item, item.text, item.reason)),
    ),
    ...summary(migration),
  ];
}

// A document shows nothing more where every target refuses the selector.
function briefLines(translation: Translation, migration: Migration): string[] {
  const { witness, nearest, status } = translation;
  const isRefused = migration.to.every((id) => {
    const outcome = witness?.outcomes[id];
    return outcome?.kind === "syntax-error";
  });
  const brief = {
    ...translation,
    receives: undefined,
    witness: isRefused ? undefined : witness,
    nearest: status === "rewrite" ? undefined : nearest,
  };
  return translationLines(brief, migration).filter((line) => line !== "");
}

function placesText(places: Translation["places"]): string {
  const more = places.length > MAX_PLACES ? ` and ${places.length - MAX_PLACES} more` : "";
  return places.slice(0, MAX_PLACES).map(placeText).join(", ") + more;
}

function section(heading: string, lines: string[]): string[] {
  return lines.length === 0 ? [] : [styled("bold", heading), ...lines.map((line) => `  ${line}`), ""];
}

function entry(place: { file: string; line: number }, text: string | undefined, reason: string): string[] {
  return [placeText(place) + (text ? `  ${visible(shorten(text, 200))}` : ""), `  ${visible(reason)}`];
}

function coloured(line: string): string {
  return line.startsWith("-") ? styled("red", line) : line.startsWith("+") ? styled("green", line) : line;
}
