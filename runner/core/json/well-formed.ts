/** A message with each lone surrogate written out, as in `\ud800`. Many JSON readers refuse the character itself. */
export function wellFormed(message: string): string {
  return message.replace(/\p{Cs}/gu, (half) => `\\u${half.charCodeAt(0).toString(16)}`);
}
