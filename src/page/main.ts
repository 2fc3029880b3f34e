// The page: gathers the problem from the form, and shows what the worker makes of it.

import type { Setting } from "../base/input-error.js";
import type { ModelName } from "../read/table/vocabulary.js";
import type { Format } from "../write/write.js";
import { create, element, field } from "./dom.js";
import { EDITABLE_BYTES, type Problem, type View } from "./messages.js";
import { MODELS } from "./models.js";
import { showAnswer, showTip } from "./result.js";
import { chosenOptions, forgetSettings, showSettings } from "./settings.js";
import { ask } from "./solver.js";

/** Quicker work shows no sign, so that typing does not flicker. */
const QUIET_MS = 120;

const ADVICE: Record<Setting, string> = {
  columns: "Choose the columns below.",
  count: "If that line is a row of data, say so below.",
  decimal: "Choose the decimal mark below.",
  encoding: "Or choose its encoding below.",
  rows: "If it is no job, delete it.",
  sheet: "Choose one below.",
};

const form = element<HTMLFormElement>("form");
const text = element<HTMLTextAreaElement>("text");
const model = (): ModelName => new FormData(form).get("model") as ModelName;
const chartWidth = (): number => Math.max(300, element("result").clientWidth - 2);

/** The input, until the text is edited. */
let file: File | undefined;
let version = 0;
let isSolving = false;
let isOutdated = false;
let drawnWidth = 0;

function problem(): Problem {
  const typed = (id: string): string | undefined => field(id).value.trim() || undefined;
  const cycle = field("cycle").checked;
  drawnWidth = chartWidth();
  return {
    model: model(),
    input: file ?? text.value,
    version,
    options: chosenOptions(),
    sequence: {
      cycle,
      start: typed("start") ?? "",
      end: typed("end"),
      up: typed("up"),
      down: typed("down"),
    },
    ownOrder: field("order").value,
    chartWidth: drawnWidth,
  };
}

/** Changes that come while the worker is busy are gathered into one more solve. */
async function refresh(): Promise<void> {
  isOutdated = true;
  if (isSolving) return;
  isSolving = true;
  await whileWorking(async () => {
    while (isOutdated) {
      isOutdated = false;
      const view = await ask("solve", problem());
      if (!isOutdated) show(view);
    }
    isSolving = false;
  });
}

async function whileWorking(work: () => Promise<void>): Promise<void> {
  const timer = setTimeout(() => element("working").replaceChildren("Working…"), QUIET_MS);
  element("answer").ariaBusy = "true";
  await work();
  clearTimeout(timer);
  element("working").replaceChildren();
  element("answer").ariaBusy = "false";
}

function show(view: View): void {
  const { error, notes } = view;
  if (view.text !== undefined && text.value !== view.text) text.value = view.text;
  showHeld(view.text === undefined ? file : undefined);
  element("error").textContent = error
    ? `${error.message} ${error.setting ? ADVICE[error.setting] : ""}`.trim()
    : "";
  text.ariaInvalid = String(!!error);
  element("notes").replaceChildren(...notes.map((note) => create("li", note)));
  showSettings(view);
  showAnswer(view.answer);
}

/** A file that cannot be edited stands in front of the text, which is kept. */
function showHeld(held: File | undefined): void {
  element("typed").hidden = !!held;
  element("held").hidden = !held;
  element("held-name").textContent = held?.name ?? "";
}

function setInput(input: File | string | undefined): void {
  if (input === undefined) return;
  file = typeof input === "string" ? undefined : input;
  if (typeof input === "string") text.value = input;
  version++;
  showHeld(undefined);
  forgetSettings();
  refresh();
}

/** The user's own input stays when the model changes. Only an example gives way to the next. */
function showModel(): void {
  const { purpose, example, roles } = MODELS[model()];
  element("purpose").textContent = purpose;
  [element("first-role").textContent, element("second-role").textContent] = roles;
  element("coaster-fields").hidden = model() !== "coaster";
  element("changeover-fields").hidden = model() !== "changeover";
  forgetSettings("columns");
  const isExample =
    text.value === "" || Object.values(MODELS).some((each) => each.example === text.value);
  if (isExample && !file) setInput(example);
}

async function download(format: Format): Promise<void> {
  const { file: blob, error = "" } = await ask("download", format);
  element("download-error").textContent = error;
  if (!blob) return;
  const link = document.createElement("a");
  link.download = `${file?.name.replace(/\.\w+$/, "") ?? model()}-ordered.${format}`;
  link.href = URL.createObjectURL(blob);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", ({ target }) => {
  if (target === text) [file, version] = [undefined, version + 1];
  if (target === element("sheet")) forgetSettings("columns");
  if ((target as HTMLInputElement).name === "model") showModel();
  field("start").disabled = field("end").disabled = field("cycle").checked;
  refresh();
});
text.addEventListener("paste", (event) => {
  const pasted = event.clipboardData?.getData("text/plain") ?? "";
  // Choices made for the old table do not hold for one that replaces it.
  if (text.selectionEnd - text.selectionStart === text.value.length) forgetSettings();
  if (pasted.length <= EDITABLE_BYTES) return;
  event.preventDefault();
  setInput(new File([pasted], "Pasted cells"));
});
field("file").addEventListener("change", () => {
  setInput(field("file").files?.[0]);
  field("file").value = ""; // So that the same file can be opened again.
});
element("example").addEventListener("click", () => setInput(MODELS[model()].example));
element("remove").addEventListener("click", () => {
  setInput(text.value);
  text.focus();
});
for (const button of element("downloads").querySelectorAll("button")) {
  button.addEventListener("click", () => whileWorking(() => download(button.value as Format)));
}
for (const type of ["dragover", "dragleave", "drop"] as const) {
  addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", type === "dragover");
    if (type === "drop") setInput(event.dataTransfer.files[0]);
  });
}
addEventListener("pointermove", showTip);
addEventListener("pointerdown", showTip);
addEventListener("resize", () => {
  if (chartWidth() !== drawnWidth) refresh();
});

showModel();
