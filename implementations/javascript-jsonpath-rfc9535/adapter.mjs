import * as jsonpath from "jsonpath-rfc9535";
import parse from "jsonpath-rfc9535/parser";

export const query = (selector, document) => jsonpath.query(document, selector);

export const check = (selector) => parse(selector);

export const paths = (selector, document) => jsonpath.paths(document, selector);

// This release has no code that writes to a document.
export const onlyReads = (_, version) => version === "1.3.0";
