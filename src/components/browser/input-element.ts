import {checkChip, type ControlKind} from "../controls/controls.js";
import {delegate, toElement} from "./dom.js";

function readNumber(text: string): number | null {
  const [, digits, thousands] = /^\$?(\d+(?:\.\d*)?)(k)?$/i.exec(text.replace(/[\s,]/g, "")) ?? [];
  return digits ? Number(digits) * (thousands ? 1000 : 1) : null;
}

/** Implements what `view(…)` needs: a `value`, and `input` events, which bubble up from the fields. */
class InputElement extends HTMLElement {
  get value(): unknown {
    const fields = [...this.querySelectorAll<HTMLInputElement>("input, select")];
    const read: Record<ControlKind, () => unknown> = {
      text: () => fields[0]?.value,
      number: () => readNumber(fields[0]?.value ?? ""),
      list: () => fields.filter((field) => field.checked).map((field) => field.value),
      form: () => Object.fromEntries(fields.map((field) => [field.name, field.value]))
    };
    return read[this.dataset.kind as ControlKind]();
  }
}

function changed(element: Element): void {
  element.dispatchEvent(new Event("input", {bubbles: true}));
}

function addSkill(input: HTMLInputElement): void {
  const typed = input.value.trim().toLowerCase();
  const chips = input.closest("fieldset")!.querySelector(".chips")!;
  const box = [...chips.querySelectorAll("input")].find(({value}) => value.toLowerCase() === typed);
  const name = [...(input.list?.options ?? [])].find(({value}) => value.toLowerCase() === typed)?.value;
  input.setCustomValidity(box || name || !typed ? "" : "Choose a skill from the list.");
  if (box) box.checked = true;
  else if (name) chips.append(toElement(checkChip(name, true)));
  else return void input.reportValidity();
  input.value = "";
  changed(chips);
}

export function startControls(): void {
  customElements.define("atlas-input", InputElement);
  delegate("change", "atlas-input[data-kind=list] input[list]", (input) => addSkill(input as HTMLInputElement));
  // A button elsewhere on the page, such as a table's heading, may set one field of a named form.
  delegate("click", "button[data-sets]", ({dataset}) => {
    const input = document.querySelector<HTMLInputElement>(
      `atlas-input[data-name="${dataset.form}"] [name="${dataset.sets}"]`
    )!;
    input.value = dataset.choice!;
    changed(input);
  });
}
