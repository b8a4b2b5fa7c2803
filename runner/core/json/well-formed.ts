/** A message or a path with each lone surrogate written out, as in `\ud800`. Many JSON readers refuse the character itself. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Cs}/gu, (half) => `\\u${half.charCodeAt(0).toString(16)}`);
}
