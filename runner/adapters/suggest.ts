import type { Adapter } from "./adapter.ts";

const MOST_SUGGESTED = 5;

/** The ids that an unknown name may have meant: by id, else by the library's name, else by a word of its note. */
export function suggestNames(adapters: Adapter[], unknown: string): string[] {
  const wanted = wordsOf(unknown);
  const holds = (text = "") => wordsOf(text).join("").includes(wanted.join(""));
  const hasWords = (text = "") => wanted.every((word) => wordsOf(text).includes(word));
  const tests: ((adapter: Adapter) => boolean)[] = [
    ({ id }) => holds(id),
    ({ manifest }) => holds(manifest.name) || holds(manifest.package),
    ({ id }) => hasWords(id),
    ({ manifest }) => hasWords(manifest.note),
  ];
  const found = tests.map((test) => adapters.filter(test)).find(({ length }) => length > 0) ?? [];
  return wanted.length > 0 && found.length <= MOST_SUGGESTED ? found.map(({ id }) => id) : [];
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}
