// What V8 is told once documents are large. kit.json has the flags that suit small ones.
export const LARGE_DOCUMENT = 500_000;
export const HUGE_DOCUMENT = 16_000_000;
/** The bytes that a parsed document takes as a rule, for each character of its text. */
const COPY_SIZE = 2;

/** @type {(() => void) | undefined} */
let collectGarbage;
let bytesInUse = 0;

/**
 * Only a large document repays the optimising compiler.
 * @param {string} document
 */
export function beforeFirstUse(document) {
  if (document.length > LARGE_DOCUMENT) setFlag("--opt");
}

/**
 * Left to itself, V8 keeps several spent copies of a document, and they would count towards the memory limit.
 * Collecting takes long, so it waits until there is as much to gain as a usual copy takes.
 * @param {string} document
 */
export function afterReply(document) {
  if (document.length >= HUGE_DOCUMENT && usedBytes() - bytesInUse > COPY_SIZE * document.length) collect();
}

/** Frees all that is no longer in use, now. */
export function collect() {
  if (!collectGarbage) {
    setFlag("--expose-gc");
    collectGarbage = process.getBuiltinModule("node:vm").runInNewContext("gc");
    setFlag("--no-expose-gc");
  }
  collectGarbage?.();
  bytesInUse = usedBytes();
}

function usedBytes() {
  const { used_heap_size: heap, external_memory: buffers } = process
    .getBuiltinModule("node:v8")
    .getHeapStatistics();
  return heap + buffers;
}

/** @param {string} flag */
function setFlag(flag) {
  process.getBuiltinModule("node:v8").setFlagsFromString(flag);
}
