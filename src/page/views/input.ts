// The input: typed, pasted, dropped or opened, or else the example.

import type { ModelName } from "../../base/model-names.js";
import { EDITABLE_BYTES } from "../state/messages.js";
import { button, element, field, reveal } from "./dom.js";
import { MODELS } from "./models.js";
import { dispatch, heldContent, hold, state, work } from "./store.js";

const text = element<HTMLTextAreaElement>("text");
const modelButtons = [...document.querySelectorAll<HTMLInputElement>("[name=model]")];

/** Its content was too large to outlive a reload. */
export const isFileLost = (): boolean => !!work().file && !heldContent();

export function showInput(): void {
  const { model, text: typed, arrival } = work();
  for (const each of modelButtons) each.checked = each.value === model;
  element("purpose").textContent = MODELS[model].purpose;
  if (text.value !== typed) text.value = typed;
  reveal("undo", state().past.length > 0);

  reveal("arrival", !!arrival?.isAsked);
  const answers = {
    "go on": "Go on with the plan",
    saved: "Open it as it was saved",
    afresh: "Start afresh",
  };
  const offered = (["go on", "saved", "afresh"] as const).filter(
    (answer) => arrival?.isAsked && (answer !== "saved" || arrival.saved),
  );
  element("arrival-answers").replaceChildren(
    ...offered.map((answer) =>
      button(answers[answer], () => {
        dispatch({ type: "answer", answer });
        element("result").focus({ preventScroll: true }); // The button is about to go.
      }),
    ),
  );
}

/** A file that cannot be edited stands in front of the text, which is kept. */
export function showHeld(isHeld: boolean): void {
  reveal("typed", !isHeld);
  reveal("held", isHeld);
  const lost = isFileLost() ? " was too large to keep. Open it again: your settings are kept." : "";
  element("held-name").textContent = (work().file?.name ?? "") + lost;
}

/** `found` hears that a lost file has been opened again. */
export function watchInput(found: () => void): void {
  const open = async (file: File | undefined): Promise<void> => {
    if (!file) return;
    const lost = isFileLost() && work().file?.name === file.name ? work().file : undefined;
    const held = await hold(file, lost?.id);
    if (lost) found();
    else dispatch({ type: "open", file: held });
  };
  for (const each of modelButtons) {
    each.addEventListener("input", () => {
      const model = each.value as ModelName;
      const examples = ["", ...Object.values(MODELS).map(({ example }) => example)];
      const isExample = !work().file && examples.includes(work().text);
      dispatch({ type: "model", model, example: isExample ? MODELS[model].example : undefined });
    });
  }
  text.addEventListener("input", () =>
    dispatch({ type: "edit", text: text.value, typingIn: "text" }),
  );
  text.addEventListener("paste", async (event) => {
    const pasted = event.clipboardData?.getData("text/plain") ?? "";
    const before = text.value.slice(0, text.selectionStart);
    const after = text.value.slice(text.selectionEnd);
    // At most a header stays.
    const isWholeList = /\n./.test(pasted) && !/\n/.test(before.trim()) && !after.trim();
    if (!isWholeList && pasted.length <= EDITABLE_BYTES) return;
    event.preventDefault();
    const whole = before + pasted.replace(/\r\n?/g, "\n") + after;
    if (pasted.length <= EDITABLE_BYTES) return dispatch({ type: "open", text: whole });
    dispatch({
      type: isWholeList ? "open" : "paste",
      file: await hold(new File([whole], "Pasted cells")),
    });
  });
  field("file").addEventListener("change", () => {
    open(field("file").files?.[0]);
    field("file").value = ""; // So that the same file can be opened again.
  });
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      if (type === "drop") open(event.dataTransfer.files[0]);
    });
  }
  element("example").onclick = (): void =>
    dispatch({ type: "replace", text: MODELS[work().model].example });
  element("undo").onclick = (): void => {
    dispatch({ type: "undo" });
    if (element("undo").hidden) element("example").focus({ preventScroll: true });
  };
  element("remove").onclick = (): void => {
    showHeld(false);
    dispatch({ type: "replace", text: work().text });
    text.focus();
  };
}
