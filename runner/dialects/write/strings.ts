import type { Quote } from "../syntax.ts";

/** A string literal. Without a given quote, it takes one that needs no escape if there is one. */
export function quoted(
  text: string,
  quote: Quote = text.includes("'") && !text.includes('"') ? '"' : "'",
): string {
  const json = JSON.stringify(text);
  if (quote === '"') return json;
  return `'${json.slice(1, -1).replace(/\\.|'/g, (found) => (found === '\\"' ? '"' : found === "'" ? "\\'" : found))}'`;
}
