/** Puts a button beside each element that has `data-copy`, to copy its text. */
export function addCopyButtons(parent: ParentNode): void {
  // Browsers offer the clipboard only to a secure origin.
  if (!window.isSecureContext) return;
  for (const block of parent.querySelectorAll<HTMLElement>(":not(.copyable) > [data-copy]"))
    addCopyButton(block);
}

function addCopyButton(block: HTMLElement): void {
  const button = document.createElement("button");
  button.textContent = "Copy";
  button.setAttribute("aria-live", "polite");
  button.addEventListener("click", () => {
    navigator.clipboard.writeText(block.textContent).then(
      () => (button.textContent = "Copied"),
      () => getSelection()?.selectAllChildren(block),
    );
  });
  const frame = document.createElement("div");
  frame.className = "copyable";
  block.replaceWith(frame);
  frame.append(block, button);
}
