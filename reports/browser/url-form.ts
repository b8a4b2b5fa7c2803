type Control = HTMLInputElement | HTMLSelectElement;

/** Keeps a form's state in the URL's parameters, and calls `show` with it: now, and after each change. */
export function bindForm(form: HTMLFormElement, show: (state: URLSearchParams) => void): void {
  const controls = [...form.querySelectorAll<Control>("input[name], select[name]")];
  restore(controls, new URLSearchParams(location.search));
  const update = () => {
    const state = stateOf(controls);
    show(state);
    remember(controls, state);
  };
  form.addEventListener("input", update);
  form.addEventListener("submit", (event) => event.preventDefault());
  // The event comes before the controls are reset.
  form.addEventListener("reset", () => setTimeout(update));
  show(stateOf(controls));
}

function restore(controls: Control[], state: URLSearchParams): void {
  for (const control of controls) {
    const values = state.getAll(control.name);
    if (values.length === 0) continue;
    if (control instanceof HTMLSelectElement) {
      // A link from another run may name something that is not here.
      if ([...control.options].some((option) => option.value === values[0])) control.value = values[0]!;
    } else if (!isCheckable(control)) control.value = values[0]!;
    else if (values.includes(control.value)) control.checked = true;
  }
}

function stateOf(controls: Control[]): URLSearchParams {
  const isSet = (control: Control) =>
    isCheckable(control) ? control.checked && !control.defaultChecked : control.value !== "";
  return new URLSearchParams(controls.filter(isSet).map(({ name, value }) => [name, value]));
}

function remember(controls: Control[], state: URLSearchParams): void {
  const url = new URL(location.href);
  for (const { name } of controls) url.searchParams.delete(name);
  for (const [name, value] of state) url.searchParams.append(name, value);
  history.replaceState(null, "", url);
}

function isCheckable(control: Control): control is HTMLInputElement & { type: "checkbox" | "radio" } {
  return control.type === "checkbox" || control.type === "radio";
}
