// Parsing a large document takes longer than most queries do, so queries that only read it share one frozen copy.
// Freezing alone cannot tell which queries those are: outside strict mode, a write to a frozen object fails in
// silence, and the answer would then differ from a user's. So the adapter must say, with `onlyReads`.
import { answer } from "./answer.mjs";
import { collect, HUGE_DOCUMENT, LARGE_DOCUMENT } from "./tuning.mjs";

/** @typedef {import("./answer.mjs").Adapter} Adapter */
/** @typedef {import("./answer.mjs").Request} Request */

const SETTLED_REPLY = /^\{"id":\d+,"kind":"(?:values|not-found|syntax-error)"/;

/** Answers requests, and keeps the frozen copy of the last document. */
export class SharingAnswerer {
  /** @type {unknown} */
  #frozen;

  /**
   * @param {Adapter} adapter
   * @param {string} version
   */
  constructor(adapter, version) {
    this.adapter = adapter;
    this.version = version;
  }

  /**
   * The reply line for one request.
   * @param {Request} request
   * @param {boolean} isRepeated Whether the request before had the same document.
   */
  async answer(request, isRepeated) {
    if (isRepeated && this.#mayShare(request)) {
      const parseDocument = () => (this.#frozen ??= deeplyFrozen(JSON.parse(request.document)));
      const reply = await answer({ ...this.adapter, parseDocument }, request);
      // Any other failure may be a write after all, which a fresh copy would allow.
      if (SETTLED_REPLY.test(reply)) return reply;
    }
    // Two copies of a huge document could pass the memory limit where one does not.
    const isHuge = request.document.length >= HUGE_DOCUMENT;
    if (this.#frozen !== undefined && (isHuge || !isRepeated)) {
      this.#frozen = undefined;
      if (isHuge) collect();
    }
    return answer(this.adapter, request);
  }

  /** @param {Request} request */
  #mayShare({ selector, document, bench }) {
    // A library may be quicker or slower on frozen objects, so it is never timed on them.
    if (document.length <= LARGE_DOCUMENT || bench || this.adapter.parseDocument) return false;
    return this.adapter.onlyReads?.(selector, this.version) === true;
  }
}

/** @param {unknown} root */
function deeplyFrozen(root) {
  // A loop, since a document can be nested more deeply than calls can.
  for (const waiting = [root]; waiting.length > 0;) {
    const container = Object.freeze(waiting.pop());
    for (const child of Object.values(container ?? [])) if (typeof child === "object") waiting.push(child);
  }
  return root;
}
