// The page: has the worker solve the user's work as it changes, and shows what comes back.

import type { Format } from "../write/write.js";
import { showTip } from "./chart.js";
import { create, element, fitTable } from "./dom.js";
import { addFields } from "./fields.js";
import { isFileLost, showHeld, showInput, watchInput } from "./input.js";
import { watchLesson } from "./lesson.js";
import { showMenus, watchMenus } from "./menus.js";
import type { View } from "./messages.js";
import { showPreview } from "./preview.js";
import { keepPrintout, preparePrint } from "./printout.js";
import { showReading } from "./reading.js";
import { watchSections } from "./rearrange.js";
import { watchRowMenus } from "./replan.js";
import { forgetResult, showResult } from "./result.js";
import { forgetSearch, foundStep, watchSearch } from "./search.js";
import { showFolds, showSettings, watchSettings } from "./settings.js";
import { ask, settleWith, whenSettled } from "./solver.js";
import { watchWindow } from "./step-window.js";
import { startSession, state, work } from "./store.js";
import { showSaving, watchClock } from "./summary.js";
import { type Action, hasUnsaved, type State } from "./work.js";

const chartWidth = (): number => Math.max(300, element("result").clientWidth - 2);

let drawnWidth = 0;
let isNewList = false;

const session = startSession({
  ask,
  screen() {
    drawnWidth = chartWidth();
    return { found: foundStep(), chartWidth: drawnWidth };
  },
  changed,
  show,
});

function refresh(): void {
  session.isOutdated = true;
  whenSettled();
}

function changed({ work: old }: State, { type }: Action, needsSolving: boolean): void {
  const now = work();
  showSaving();
  if (now !== old && type !== "planned") {
    const isOtherInput =
      type === "replace" || type === "open" || (type !== "edit" && now.file?.id !== old.file?.id);
    if (isOtherInput || now.model !== old.model) clear();
    isNewList ||= type === "open";
    showInput();
    showSettings();
  }
  if (!needsSolving) return;
  forgetSearch();
  whenSettled();
}

async function show(view: View | undefined): Promise<void> {
  if (!view) return showResult(undefined);
  showHeld(!!work().file && view.text === undefined);
  if (work().arrival) return;
  showReading(view);
  showMenus(view);
  showResult(view.result);
  showPreview(view.preview, view.error?.setting === "rows" || view.error?.setting === "columns");
  // A plan that is opened with its clock has been set up. A question may be about any field.
  if (view.error || (isNewList && view.result?.hasClock)) showFolds(!!view.error);
  // On a narrow screen, the form and the result are one above the other.
  if (isNewList && view.result) {
    if (element("result").offsetTop > innerHeight / 2) element("result").scrollIntoView();
    else if (view.result.hasClock) scrollTo(0, 0);
  }
  isNewList = false;
  keepPrintout(await ask("printout", undefined));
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
  const { model, file: input } = work();
  const { file, error = "", steps } = await session.download(format);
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
}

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
  if (hasUnsaved(state())) event.preventDefault();
});
addFields();
settleWith(() => session.settle());
watchInput(refresh);
watchMenus();
watchSettings();
watchWindow();
watchSearch(refresh);
watchClock();
watchRowMenus();
watchLesson();
watchSections();
clear();
showInput();
showSettings();
showSaving();
refresh();
