/** A result holds something that JSON cannot. */
export class NotJson extends Error {
  /** @param {string} what */
  constructor(what) {
    super(`the result holds ${what}, which is not JSON`);
    this.infinite = what.endsWith("Infinity");
  }
}

const PLAIN_DEPTH = 200;

/** @typedef {{ container: Record<string, unknown>, names?: string[], length: number, next: number }} Frame */

/**
 * JSON text for a value of any depth. It throws NotJson wherever JSON.stringify would drop or alter something.
 * @param {unknown} root
 */
export function stringify(root) {
  return isPlain(root, PLAIN_DEPTH) ? JSON.stringify(root) : stringifyWithChecks(root);
}

/**
 * Whether JSON.stringify, which is several times quicker, is sure to write a value as it is.
 * @type {(value: unknown, depth: number) => boolean}
 */
function isPlain(value, depth) {
  if (typeof value !== "object")
    return typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
  if (value === null) return true;
  if (depth === 0 || "toJSON" in value) return false;
  const prototype = Object.getPrototypeOf(value);
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length; at++) if (!isPlain(value[at], depth - 1)) return false;
    return prototype === Array.prototype;
  }
  for (const name in value) if (!isPlain(value[/** @type {keyof object} */ (name)], depth - 1)) return false;
  return prototype === Object.prototype && !(Symbol.toStringTag in value);
}

/** @param {unknown} root */
function stringifyWithChecks(root) {
  /** @type {Frame[]} */
  const stack = [];
  const open = new Set();
  let text = "";
  for (let value = root; ;) {
    if (typeof value === "object" && value !== null) {
      if (open.has(value)) throw new NotJson("a cycle");
      const frame = frameOf(value);
      open.add(value);
      stack.push(frame);
      text += frame.names ? "{" : "[";
    } else {
      text += scalar(value);
    }

    let top = stack.at(-1);
    for (; top && top.next === top.length; top = stack.at(-1)) {
      text += top.names ? "}" : "]";
      open.delete(top.container);
      stack.pop();
    }
    if (!top) return text;

    if (top.next > 0) text += ",";
    const name = top.names?.[top.next];
    if (name !== undefined) text += `${JSON.stringify(name)}:`;
    else if (!(top.next in top.container)) throw new NotJson("a hole in an array");
    value = top.container[name ?? top.next];
    top.next++;
  }
}

/** @type {(value: object) => Frame} */
function frameOf(value) {
  // `$.__proto__` can reach these, and they would pass for an empty object or array.
  if (value === Object.prototype || value === Array.prototype) throw new NotJson("a built-in prototype");
  const container = /** @type {Record<string, unknown>} */ (value);
  if (Array.isArray(value)) return { container, length: value.length, next: 0 };
  const tag = Object.prototype.toString.call(value);
  if (tag !== "[object Object]") throw new NotJson(`an object of type ${tag.slice("[object ".length, -1)}`);
  const names = Object.keys(value);
  return { container, names, length: names.length, next: 0 };
}

/** @param {unknown} value */
function scalar(value) {
  if (typeof value === "string") return JSON.stringify(value);
  if (value === null || typeof value === "boolean" || typeof value === "bigint" || Number.isFinite(value)) {
    return String(value);
  }
  throw new NotJson(value === undefined || typeof value === "number" ? String(value) : `a ${typeof value}`);
}
