import type { Html } from "../text/html.ts";

/** An element that the page's template always has. */
export function element<T extends HTMLElement = HTMLElement>(selector: string): T {
  const found = document.querySelector<T>(selector);
  if (!found) throw new Error(`The page has no ${selector}`);
  return found;
}

/** Replaces an element's content. It takes only `Html`, so nothing gets in unescaped. */
export function draw(target: Element, content: Html): void {
  target.innerHTML = content.markup;
}

/** What one of the page's data scripts left. */
export function pageData(name = "pageData"): unknown {
  return Reflect.get(window, name);
}
