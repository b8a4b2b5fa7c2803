import { JSONPath } from "jsonpath-plus";

export const { query, paths } = callsWith({});

// Even with `wrap`, it returns undefined for a falsy document.
export const reshape = (values) =>
  values === undefined
    ? { kind: "not-found", returned: "undefined" }
    : { kind: "values", values, returned: "list" };

// This release writes to a document only if code in the selector does, and code stands in parentheses.
export const onlyReads = (selector, version) => version === "11.3.0" && !selector.includes("(");

export const modes = {
  // Releases before 9.0 call this option preventEval.
  "no-eval": callsWith({ eval: false, preventEval: true }),
  "no-wrap": { ...callsWith({ wrap: false }), reshape: reshapeUnwrapped },
};

function callsWith(options) {
  return {
    query: (path, json) => JSONPath({ path, json, ...options }),
    paths: (path, json) => JSONPath({ path, json, ...options, wrap: true, resultType: "path" }),
  };
}

// An array is the only match if it is the very array that a wrapped call lists.
function reshapeUnwrapped(result, path, json) {
  const isList = Array.isArray(result) && query(path, json)[0] !== result;
  if (result === undefined || isList) return reshape(result);
  return { kind: "values", values: [result], returned: "value" };
}
