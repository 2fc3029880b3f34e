// The page: keeps the user's work, has the worker solve it, and shows what comes back.

import type { ModelName } from "../read/model-names.js";
import type { Format } from "../write/write.js";
import { showTip } from "./chart.js";
import { create, element, fitTable, reveal } from "./dom.js";
import { confirmChoices, isExample, isFileLost, showHeld, watchInput } from "./input.js";
import { watchLesson } from "./lesson.js";
import type { Problem, View } from "./messages.js";
import { MODELS } from "./models.js";
import { showPreview } from "./preview.js";
import { keepPrintout, preparePrint } from "./printout.js";
import { type Choose, showReading, watchMenus } from "./reading.js";
import { watchSections } from "./rearrange.js";
import { watchReplanning } from "./replan.js";
import { forgetResult, showResult } from "./result.js";
import { forgetSearch, foundStep, watchSearch } from "./search.js";
import { loadSettings, showSettings, typedOptions, watchSettings } from "./settings.js";
import { ask } from "./solver.js";
import { watchWindow } from "./step-window.js";
import { heldFile, options, save, state } from "./work.js";

/** Quicker work shows no sign, so that typing does not flicker. */
const QUIET_MS = 120;

const text = element<HTMLTextAreaElement>("text");
const modelButtons = [...document.querySelectorAll<HTMLInputElement>("[name=model]")];
const chartWidth = (): number => Math.max(300, element("result").clientWidth - 2);

let version = 0;
let isSolving = false;
let isOutdated = false;
let drawnWidth = 0;
let isNewFile = false;

function problem(): Problem {
  const { model, fields, fileName, steps } = state.work;
  drawnWidth = chartWidth();
  return {
    model,
    input: heldFile() ?? state.work.text,
    version,
    options: options(),
    typed: typedOptions(),
    ownOrder: fields.order ?? "",
    fileName,
    steps,
    found: foundStep(),
    chartWidth: drawnWidth,
  };
}

/** Changes that come while the worker is busy are gathered into one more solve. */
async function refresh(): Promise<void> {
  showSettings();
  reveal("undo", !!state.undo);
  isOutdated = true;
  if (isSolving) return;
  isSolving = true;
  await whileWorking(async () => {
    while (isOutdated) {
      isOutdated = false;
      const view = isFileLost() ? undefined : await ask("solve", problem());
      if (!view || isOutdated) continue;
      isOutdated = !confirmChoices(view.preview?.titles.join("\n"));
      save();
      if (isOutdated) continue;
      show(view);
      keepPrintout(await ask("printout", undefined));
    }
    isSolving = false;
  });
}

/** After a change to the work itself, rather than to the view of it. */
function changed(): void {
  forgetSearch();
  save();
  refresh();
}

async function whileWorking(work: () => Promise<void>): Promise<void> {
  const timer = setTimeout(() => element("working").replaceChildren("Working…"), QUIET_MS);
  element("result").ariaBusy = "true";
  await work();
  clearTimeout(timer);
  element("working").replaceChildren();
  element("result").ariaBusy = "false";
}

function show(view: View): void {
  if (view.text !== undefined && text.value !== view.text) text.value = view.text;
  showHeld(!!state.work.fileName && view.text === undefined);
  showReading(view, choose);
  showResult(view.result);
  const isAsked = view.error?.setting === "rows" || view.error?.setting === "columns";
  showPreview(view.preview, isAsked, choose);
  // On a narrow screen the result is under the form.
  if (isNewFile && view.result && element("result").offsetTop > innerHeight / 2)
    element("result").scrollIntoView();
  isNewFile = false;
}

const choose: Choose = (choice) => {
  const { work } = state;
  // What was chosen for one sheet does not hold for another.
  const kept = choice && !("sheet" in choice) ? options() : {};
  work.options[work.model] = { ...kept, ...choice };
  changed();
};

/** Shows the work afresh, with nothing left of any other. */
function load(): void {
  const { model } = state.work;
  const { purpose, example, roles } = MODELS[model];
  // The user's own input stays when the model changes. Only an example gives way to the next.
  if (isExample()) state.work.text = example;
  for (const each of modelButtons) each.checked = each.value === model;
  element("purpose").textContent = purpose;
  [element("first-role").textContent, element("second-role").textContent] = roles;
  text.value = state.work.text;
  version++;
  showHeld(isFileLost());
  showReading(
    { notes: [], preview: undefined, sheets: undefined, isEncodingGuessed: false, text: undefined },
    choose,
  );
  showPreview(undefined, false, choose);
  loadSettings(changed);
  forgetResult();
  changed();
}

async function download(format: Format): Promise<void> {
  const { file, error = "" } = await ask("download", format);
  element("download-error").textContent = error;
  if (!file) return;
  const name = state.work.fileName?.replace(/\.\w+$/, "") ?? state.work.model;
  const { steps } = state.work;
  const part = steps && format !== "json" ? `-steps-${steps.from + 1}-${steps.until}` : "";
  const link = create("a", [], {
    download: `${name}-ordered${part}.${format}`,
    href: URL.createObjectURL(file),
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

element("form").addEventListener("submit", (event) => event.preventDefault());
for (const each of modelButtons) {
  each.addEventListener("input", () => {
    Object.assign(state.work, { model: each.value as ModelName, steps: undefined });
    load();
  });
}
for (const each of element("downloads").querySelectorAll("button")) {
  each.onclick = (): unknown =>
    each.value ? whileWorking(() => download(each.value as Format)) : print();
}
element("preview").addEventListener("toggle", () => fitTable(element("sheet-table")));
addEventListener("pointermove", showTip);
addEventListener("pointerdown", showTip);
addEventListener("beforeprint", preparePrint);
matchMedia("print").addEventListener("change", preparePrint);
addEventListener("resize", () => {
  if (chartWidth() !== drawnWidth && !matchMedia("print").matches) refresh();
});
watchInput(
  () => {
    version++;
    changed();
  },
  () => {
    isNewFile = !!state.work.fileName;
    load();
  },
);
watchMenus(choose);
watchSettings(changed);
watchWindow(changed);
watchSearch(refresh);
watchReplanning(() => {
  loadSettings(changed);
  changed();
});
watchLesson();
watchSections();
load();
