// The page: has the worker solve the user's work as it changes, and shows what comes back.

import type { Format } from "../write/write.js";
import { showTip } from "./chart.js";
import { create, element, fitTable } from "./dom.js";
import { addFields } from "./fields.js";
import { optionsOf } from "./form.js";
import { isFileLost, showHeld, showInput, watchInput } from "./input.js";
import { watchLesson } from "./lesson.js";
import { showMenus, watchMenus } from "./menus.js";
import type { Problem, View } from "./messages.js";
import { showPreview } from "./preview.js";
import { keepPrintout, preparePrint } from "./printout.js";
import { showReading } from "./reading.js";
import { watchSections } from "./rearrange.js";
import { forgetResult, showResult } from "./result.js";
import { forgetSearch, foundStep, watchSearch } from "./search.js";
import { showSettings, watchSettings } from "./settings.js";
import { ask, settleWith, whenSettled } from "./solver.js";
import { watchWindow } from "./step-window.js";
import { dispatch, heldContent, onChange, options, state, work } from "./store.js";

const chartWidth = (): number => Math.max(300, element("result").clientWidth - 2);

let isOutdated = false;
let drawnWidth = 0;
let isNewFile = false;

function problem(): Problem {
  const { model, text, file, fields, marks, lastOrder, arrival } = work();
  const content = heldContent();
  drawnWidth = chartWidth();
  return {
    model,
    input: file && content ? { ...file, content } : text,
    isArriving: arrival?.isAsked === false,
    options: optionsOf(work(), model, options()),
    marks: model === "coaster" && !arrival ? [] : marks,
    lastOrder,
    ownOrder: fields.order ?? "",
    steps: state().steps,
    found: foundStep(),
    chartWidth: drawnWidth,
  };
}

function refresh(): void {
  isOutdated = true;
  whenSettled();
}

/** Changes that come while the worker is busy are gathered into one more solve. */
async function solve(): Promise<void> {
  while (isOutdated) {
    isOutdated = false;
    element("failure").textContent = "";
    if (isFileLost()) return;
    const view = await ask("solve", problem());
    if (isOutdated) continue;
    if (!view) return showResult(undefined);
    dispatch({ type: "read", headers: view.preview?.headers, text: view.text });
    if (view.arrival && !isOutdated) dispatch({ type: "arrived", ...view.arrival });
    if (isOutdated) continue;
    show(view);
    keepPrintout(await ask("printout", undefined));
  }
}

function show(view: View): void {
  showHeld(!!work().file && view.text === undefined);
  if (work().arrival) return;
  showReading(view);
  showMenus(view);
  showResult(view.result);
  showPreview(view.preview, view.error?.setting === "rows" || view.error?.setting === "columns");
  // On a narrow screen the result is under the form.
  if (isNewFile && view.result && element("result").offsetTop > innerHeight / 2)
    element("result").scrollIntoView();
  isNewFile = false;
}

/** For another model or another input, of which what is shown says nothing. */
function clear(): void {
  showHeld(isFileLost());
  showReading({ notes: [] });
  showMenus({});
  showPreview(undefined, false);
  forgetResult();
}

async function download(format: Format): Promise<void> {
  const { model, file: input, marks } = work();
  const { file, error = "", steps } = (await ask("download", format)) ?? {};
  element("download-error").textContent = error;
  if (!file) return;
  const name = input?.name.replace(/(-ordered)?\.\w+$/, "") ?? model;
  const part = steps ? `-steps-${steps.from + 1}-${steps.until}` : "";
  const link = create("a", [], {
    download: `${name}-ordered${part}.${format}`,
    href: URL.createObjectURL(file),
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  if (format === "xlsx" && !steps) dispatch({ type: "downloaded", marks });
}

onChange((before, { type }) => {
  const [now, old] = [work(), before.work];
  if (now === old && state().steps === before.steps) return;
  const isOtherInput = type === "replace" || (type !== "edit" && now.file?.id !== old.file?.id);
  if (isOtherInput || now.model !== old.model) clear();
  isNewFile ||= type === "open";
  showInput();
  showSettings();
  // What was read changes the result only where it makes the choices lapse.
  if (type === "read" && now.options === old.options) return;
  forgetSearch();
  refresh();
});
element("form").addEventListener("submit", (event) => event.preventDefault());
for (const each of element("downloads").querySelectorAll("button")) {
  each.onclick = (): void =>
    whenSettled(each.value ? () => download(each.value as Format) : async () => print());
}
element("preview").addEventListener("toggle", () => fitTable(element("sheet-table")));
addEventListener("pointermove", showTip);
addEventListener("pointerdown", showTip);
addEventListener("beforeprint", preparePrint);
matchMedia("print").addEventListener("change", preparePrint);
addEventListener("resize", () => {
  if (chartWidth() !== drawnWidth && !matchMedia("print").matches) refresh();
});
addEventListener("beforeunload", (event) => {
  if (work().marks.length > 0 && !state().areMarksSaved) event.preventDefault();
});
addFields();
settleWith(solve);
watchInput(refresh);
watchMenus();
watchSettings();
watchWindow();
watchSearch(refresh);
watchLesson();
watchSections();
clear();
showInput();
showSettings();
refresh();
