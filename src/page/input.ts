// The input: typed, pasted, dropped or opened, or else the example.

import { element, field, reveal } from "./dom.js";
import { EDITABLE_BYTES } from "./messages.js";
import { MODELS } from "./models.js";
import { forgetRows, heldFile, holdFile, noOptions, state } from "./work.js";

const text = element<HTMLTextAreaElement>("text");

/** The choices were made for an earlier input, and are being tried on this one. */
let isOnTrial = false;

/** Tells whether the choices hold for an input with these headers. If they do not, they are forgotten. */
export function confirmChoices(headers: string | undefined): boolean {
  const { work } = state;
  const hasChoices = Object.values(work.options)
    .flatMap(Object.values)
    .some((value) => value !== undefined);
  const isStale = isOnTrial && hasChoices && (!headers || headers !== work.headers);
  if (isStale) work.options = noOptions();
  [isOnTrial, work.headers] = [false, headers];
  return !isStale;
}

export const isExample = (): boolean =>
  !state.work.fileName &&
  ["", ...Object.values(MODELS).map(({ example }) => example)].includes(state.work.text);
/** Its content was too large to outlive a reload. */
export const isFileLost = (): boolean => !!state.work.fileName && !heldFile();

/** A file that cannot be edited stands in front of the text, which is kept. */
export function showHeld(isHeld: boolean): void {
  reveal("typed", !isHeld);
  reveal("held", isHeld);
  const lost = isFileLost() ? " was too large to keep. Open it again: your settings are kept." : "";
  element("held-name").textContent = (state.work.fileName ?? "") + lost;
}

/** `edited` hears of a change to the text, and `replaced` of another input altogether. */
export function watchInput(edited: () => void, replaced: () => void): void {
  const setInput = (input: File | string | undefined): void => {
    if (input === undefined) return;
    takeInput(input);
    replaced();
  };
  let before = "";
  text.addEventListener("beforeinput", () => {
    before = text.value;
  });
  text.addEventListener("input", () => {
    takeEdit(before);
    edited();
  });
  text.addEventListener("paste", (event) => {
    const pasted = event.clipboardData?.getData("text/plain") ?? "";
    // The old rows do not hold for one that replaces it.
    if (text.selectionEnd - text.selectionStart === text.value.length) forgetRows(state.work);
    if (pasted.length <= EDITABLE_BYTES) return;
    event.preventDefault();
    setInput(new File([pasted], "Pasted cells"));
  });
  field("file").addEventListener("change", () => {
    setInput(field("file").files?.[0]);
    field("file").value = ""; // So that the same file can be opened again.
  });
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      if (type === "drop") setInput(event.dataTransfer.files[0]);
    });
  }
  element("example").onclick = (): void => {
    if (!isExample()) state.undo = structuredClone(state.work);
    setInput(MODELS[state.work.model].example);
  };
  element("undo").onclick = (): void => {
    Object.assign(state, { work: state.undo, undo: undefined });
    isOnTrial = false;
    replaced();
    element("example").focus({ preventScroll: true });
  };
  element("remove").onclick = (): void => {
    setInput(state.work.text);
    text.focus();
  };
}

function takeInput(input: File | string): void {
  const { work } = state;
  const isReopened = isFileLost() && typeof input !== "string" && input.name === work.fileName;
  if (!isReopened) {
    forgetRows(work);
    Object.assign(work, { steps: undefined, fields: { ...work.fields, order: "" } });
    isOnTrial = true;
  }
  if (typeof input === "string") Object.assign(work, { text: input, fileName: undefined });
  else holdFile(input);
}

/** Choices go by position, so they hold only while the header and the lines stay where they were. */
function takeEdit(before: string): void {
  const [old, now] = [before, text.value].map((each) => each.split("\n"));
  const { work } = state;
  isOnTrial ||= old[0] !== now[0];
  if (old.length !== now.length) forgetRows(work);
  Object.assign(work, { text: text.value, fileName: undefined });
  state.undo = undefined;
}
