import type { Source } from "../../core/files/source.ts";
import { languageOf } from "./code/languages.ts";
import { selectorsInCode } from "./code/selectors.ts";
import { selectorsInData } from "./data/selectors.ts";
import { isDataFile, isOtherCode, mayHoldSelectors } from "./file-types.ts";
import type { Finding } from "./found.ts";
import { selectorsInList } from "./lists/selectors.ts";
import { looksLikeSelector } from "./shape.ts";

/** What a file holds, in order. A named file of no known type is a list. Throws an InputError if it cannot be read. */
export function selectorsInFile(
  source: Source,
  isNamed: boolean,
  warn: (text: string) => void = () => {},
): Finding[] {
  if (!isNamed && !mayHoldSelectors(source.text)) return [];
  const language = languageOf(source.name);
  const findings = language
    ? selectorsInCode(source.text, language)
    : isOtherCode(source.name)
      ? inOtherCode(source)
      : isDataFile(source)
        ? selectorsInData(source, isNamed)
        : selectorsInList(source, warn);
  return findings.sort((a, b) => a.offset - b.offset);
}

function inOtherCode({ text }: Source): Finding[] {
  const candidates =
    /(?<=["'`>]|=[ \t]*)\\?\$[.[][^\s<]*?(?=["'`][\s,;)]|[\s<]|$)|json[pP]ath(?:=|: )["']?[{.]\S*/g;
  const first = [...text.matchAll(candidates)].find(
    ([match]) => match.startsWith("json") || looksLikeSelector(match.replace(/^\\/, "")),
  );
  const reason =
    "this file seems to hold selectors, and its language is not read. Put them in a list to check them";
  return first ? [{ offset: first.index, reason }] : [];
}
