import { numberFromText, type SpelledNumber } from "../../core/json/value.ts";
import { characterName, type Cursor } from "./cursor.ts";

const STRINGS = "2.3.1.1";
const UNESCAPED = /[^\0-\x1f"'\\\ud800-\udfff]+|[\ud800-\udbff][\udc00-\udfff]/y;
const ESCAPES: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", "/": "/", "\\": "\\" };

/** A string-literal (section 2.3.1.1), if one starts here. */
export function parseString(cursor: Cursor): string | undefined {
  const start = cursor.at;
  const quote = cursor.takeMatch(/["']/y);
  if (quote === undefined) return undefined;
  let value = "";
  while (!cursor.take(quote)) {
    const piece = cursor.sees("\\")
      ? parseEscape(cursor, quote)
      : (cursor.takeMatch(UNESCAPED) ?? cursor.takeMatch(/["']/y));
    value += piece ?? rejectCharacter(cursor, start);
  }
  return value;
}

/** An int (section 2.3.3.1) within the range of section 2.1, if one starts here. */
export function parseInteger(cursor: Cursor, section: string): number | undefined {
  const start = cursor.at;
  const text = takeWholePart(cursor, section);
  if (text === undefined) return undefined;
  if (text === "-0") cursor.fail("-0 is not allowed as an index or in a slice", section, start);
  if (cursor.takeMatch(/\.\d|e[+-]?\d/iy))
    cursor.fail("an index or a part of a slice is an integer, with no fraction or exponent", section, start);
  if (!Number.isSafeInteger(Number(text)))
    cursor.fail("an index or a part of a slice must be between -(2^53)+1 and (2^53)-1", "2.1", start);
  return Number(text);
}

/** A number (section 2.3.5.1), if one starts here. */
export function parseNumber(cursor: Cursor): number | SpelledNumber | undefined {
  const start = cursor.at;
  if (takeWholePart(cursor, "2.3.5.1") === undefined) return undefined;
  if (cursor.take(".") && !cursor.takeMatch(/\d+/y))
    cursor.expected("a digit after the decimal point", "2.3.5.1");
  if (cursor.takeMatch(/e[+-]?/iy) && !cursor.takeMatch(/\d+/y))
    cursor.expected("a digit in the exponent", "2.3.5.1");
  if (cursor.takeMatch(/\w/y)) cursor.fail("a number is written in decimal, as in JSON", "2.3.5.1", start);
  return numberFromText(cursor.text.slice(start, cursor.at));
}

function takeWholePart(cursor: Cursor, section: string): string | undefined {
  const start = cursor.at;
  const text = cursor.takeMatch(/-?\d+/y);
  if (text === undefined && cursor.take("-")) cursor.expected("a digit after the minus sign", section);
  if (text !== undefined && /^-?0\d/.test(text))
    cursor.fail("a number cannot have leading zeros", section, start);
  return text;
}

function parseEscape(cursor: Cursor, quote: string): string | undefined {
  const start = cursor.at++;
  if (cursor.take(quote)) return quote;
  if (cursor.take("u")) return parseHexEscape(cursor, start);
  const letter = cursor.takeMatch(/[bfnrt/\\]/y);
  if (letter !== undefined) return ESCAPES[letter];
  const code = cursor.text.codePointAt(cursor.at);
  if (code === undefined) return undefined;
  const reason =
    code === 0x22 || code === 0x27
      ? "only the kind of quote that encloses a string can be escaped in it"
      : `a backslash followed by ${characterName(code)} is not an escape; write a backslash as \\\\`;
  return cursor.fail(reason, STRINGS, start);
}

function parseHexEscape(cursor: Cursor, start: number): string {
  const digits =
    cursor.takeMatch(/[\da-f]{4}/iy) ?? cursor.fail("\\u needs four hexadecimal digits", STRINGS, start);
  const code = parseInt(digits, 16);
  if (code < 0xd800 || code > 0xdfff) return String.fromCharCode(code);
  if (code >= 0xdc00) cursor.fail("this low surrogate has no high surrogate before it", STRINGS, start);
  const low =
    cursor.takeMatch(/\\u[dD][c-fC-F][\da-fA-F]{2}/y) ??
    cursor.fail("this high surrogate has no escaped low surrogate after it", STRINGS, start);
  return String.fromCharCode(code, parseInt(low.slice(2), 16));
}

function rejectCharacter(cursor: Cursor, stringStart: number): never {
  const code = cursor.text.codePointAt(cursor.at);
  if (code === undefined) cursor.fail("this string is never closed", STRINGS, stringStart);
  if (code < 0x20) cursor.fail(`the control character ${characterName(code)} must be escaped`, STRINGS);
  cursor.fail(`${characterName(code)} is a lone surrogate, not a Unicode scalar value`, STRINGS);
}
