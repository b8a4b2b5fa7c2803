import type { JsonText } from "../../runner/core/json/value.ts";

// Controls, format characters (bidi marks, zero widths), lone surrogates, U+FFFE and U+FFFF (which XML cannot
// hold), and every space but the plain one.
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]|(?! )\p{Zs}/gu;
const NOT_PLAIN_ASCII = /[^ -~]/;
const NAMES: Record<string, string> = { "\0": "NUL", "\t": "TAB", "\n": "LF", "\r": "CR", "\x1b": "ESC" };

/** One line of text that is safe in a terminal or a page: what cannot be seen is named, as in `⟨LF⟩`. */
export function visible(text: string): string {
  return replaceInvisible(text, (character) => {
    const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
    return `⟨${NAMES[character] ?? `U+${code}`}⟩`;
  });
}

/** As `visible`, with `␣` for each space that is easy to miss: leading, trailing or in a run. */
export function visibleSelector(selector: string): string {
  if (selector === "") return "⟨empty⟩";
  return visible(selector).replace(/^ +| {2,}| $/g, (spaces) => "␣".repeat(spaces.length));
}

/** The same JSON value, with what cannot be seen written as escapes. The text must be compact. */
export function visibleJson(text: JsonText): JsonText {
  return replaceInvisible(text, (character) =>
    character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
  );
}

/** Replaces each character that cannot be seen. */
export function replaceInvisible(text: string, replace: (character: string) => string): string {
  return NOT_PLAIN_ASCII.test(text) ? text.replace(INVISIBLE, replace) : text;
}

/** Whether the text holds a character that cannot be seen. */
export function hasInvisible(text: string): boolean {
  return NOT_PLAIN_ASCII.test(text) && text.search(INVISIBLE) >= 0;
}
