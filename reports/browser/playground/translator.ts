import { messageOf } from "../../../runner/core/errors.ts";
import { RFC_SIDE } from "../../../runner/core/formats/translation.ts";
import { html } from "../../text/html.ts";
import { readPlaygroundLink } from "../../text/playground-link.ts";
import { translationHtml } from "../../views/translation.ts";
import { draw, element } from "../dom.ts";
import type { Backend } from "./backend.ts";
import type { Workbench } from "./workbench.ts";

/** The form that translates the selector between two of the libraries. */
export class Translator {
  private readonly sides = [element<HTMLSelectElement>("#from"), element<HTMLSelectElement>("#to")] as const;
  private readonly output = element("#translation");
  private work = new AbortController();

  constructor(
    private readonly backend: Backend,
    private readonly workbench: Workbench,
  ) {
    this.listSides();
    this.sides[0].value = backend.libraries[0]?.implementation.id ?? RFC_SIDE;
    element("#translate form").addEventListener("submit", (event) => {
      event.preventDefault();
      void this.translate();
    });
    this.output.addEventListener("click", ({ target }) => {
      const link = (target as HTMLElement).dataset.case;
      if (link) this.open(link.slice(link.indexOf("#")));
    });
  }

  /** Offers the libraries that answer now. */
  listSides(): void {
    for (const select of this.sides) {
      const chosen = select.value || RFC_SIDE;
      const options = this.backend.libraries.map(
        ({ implementation, names }) =>
          new Option(`${names.name} (${names.languageLabel})`, implementation.id),
      );
      select.replaceChildren(new Option("RFC 9535", RFC_SIDE), ...options);
      select.value = chosen;
    }
  }

  private async translate(): Promise<void> {
    this.work.abort();
    const { signal } = (this.work = new AbortController());
    const [from, to] = this.sides;
    const say = (text: string) => draw(this.output, html`<p class="muted">${text}</p>`);
    if (from.value === to.value) return say("Choose two different sides.");
    const labels = new Map(this.sides.map(({ value, selectedOptions }) => [value, selectedOptions[0]!.text]));
    const request = { selector: this.workbench.selector.text, from: from.value, to: [to.value] };
    say("Trying spellings on both sides…");
    try {
      const document = (await this.workbench.read())?.document;
      draw(
        this.output,
        translationHtml(await this.backend.translate({ ...request, document }, signal), labels),
      );
    } catch (error) {
      if (!signal.aborted) say(`It could not be translated. ${messageOf(error)}`);
    }
  }

  // Back, or Undo in the editor, returns to the visitor's own document.
  private open(fragment: string): void {
    const { selector, document } = readPlaygroundLink(fragment)!;
    history.pushState(null, "", location.href);
    this.workbench.selector.text = selector;
    if (document !== undefined) this.workbench.editor.text = document;
    void this.workbench.run();
  }
}
