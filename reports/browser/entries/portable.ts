import type { AnswerData } from "../../views/answers.ts";
import { portableParts } from "../../views/portable.ts";
import type { SupportData } from "../../views/support.ts";
import { addCopyButtons } from "../copy.ts";
import { draw, element, pageData } from "../dom.ts";
import { bindPicker } from "../picker.ts";
import { bindForm } from "../url-form.ts";

const data = pageData() as AnswerData;
const support = pageData("supportData") as SupportData | undefined;
const showChosen = bindPicker();

bindForm(element<HTMLFormElement>("form"), (state) => {
  for (const [id, part] of Object.entries(portableParts(data, state, support))) draw(element(`#${id}`), part);
  addCopyButtons(element("#summary"));
  showChosen(state);
});
