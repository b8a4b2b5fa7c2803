import type { Source } from "../core/files/source.ts";
import { InputError } from "../core/errors.ts";
import type { Documents } from "./documents.ts";
import type { LoadedQuery } from "./query.ts";

const MAX_WARNINGS = 10;

/** One selector a line, all on one document. Each is its own id, so that ids survive edits to the list. */
export function selectorList(
  source: Source,
  documents: Documents,
  warn: (text: string) => void,
): LoadedQuery[] {
  checkIsList(source);
  const document = documents.default;
  if (document === undefined) {
    throw new InputError(
      `${source.name}: a list of selectors needs --document FILE. A query file's name ends in .yaml or .json`,
    );
  }
  const loaded: LoadedQuery[] = [];
  let warnings = 0;
  for (const { 0: line, index } of source.text.matchAll(/[^\n]+/g)) {
    const selector = line.replace(/^[ \t\uFEFF]+|[ \t]+$/g, "");
    if (selector.trim() === "" || selector.startsWith("#")) continue;
    const warning = warningAbout(selector, line);
    if (warning && ++warnings <= MAX_WARNINGS) warn(`${source.place(index)}: ${warning}`);
    const query = { id: selector, topic: "selectors", selector, document };
    loaded.push({ query, place: () => source.place(index), renamable: true });
  }
  if (warnings > MAX_WARNINGS)
    warn(`${source.name}: ${warnings - MAX_WARNINGS} more lines have such warnings`);
  return loaded;
}

// Any line is a selector of some kind, if only an invalid one, so other formats must be told by their marks.
function checkIsList(source: Source): void {
  const advice = 'Write one selector a line, or a query file with a "queries" list';
  if (/\.[ct]sv$/i.test(source.name)) throw source.error(0, `tables are not read. ${advice}`);
  const mark = /^[ -]*selector: |^[[{]\n[ \t]*["{]/m.exec(source.text);
  if (mark) throw source.error(mark.index, `this looks like YAML or JSON. ${advice}`);
}

function warningAbout(selector: string, line: string): string | undefined {
  const hidden = /^[\s\p{C}]|[\s\p{C}]$/u.exec(selector)?.[0].codePointAt(0);
  if (hidden !== undefined) {
    return `an invisible U+${hidden.toString(16).toUpperCase().padStart(4, "0")} is run as part of this selector`;
  }
  if (/^["'“‘`].*["'”’`],?$/.test(selector)) return "the quotes are run as part of this selector";
  return selector === line ? undefined : "ignoring the space around this selector";
}
