// What V8 is told once documents are large. kit.json has the flags that suit small ones.
const LARGE_DOCUMENT = 500_000;
const HUGE_DOCUMENT = 16_000_000;

/** @type {(() => void) | undefined} */
let collectGarbage;

/**
 * Only a large document repays the optimising compiler.
 * @param {string} document
 */
export function beforeFirstUse(document) {
  if (document.length > LARGE_DOCUMENT) setFlag("--opt");
}

/**
 * Left to itself, V8 keeps several spent copies of a document, and they would count towards the memory limit.
 * @param {string} document
 */
export function afterReply(document) {
  if (document.length < HUGE_DOCUMENT) return;
  if (!collectGarbage) {
    setFlag("--expose-gc");
    collectGarbage = process.getBuiltinModule("node:vm").runInNewContext("gc");
    setFlag("--no-expose-gc");
  }
  collectGarbage?.();
}

/** @param {string} flag */
function setFlag(flag) {
  process.getBuiltinModule("node:v8").setFlagsFromString(flag);
}
