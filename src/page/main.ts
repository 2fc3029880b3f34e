// The page: has the worker solve the user's work as it changes, and shows what comes back.

import type { Format } from "../write/write.js";
import type { View } from "./state/messages.js";
import { type Action, hasUnsaved, type State } from "./state/work.js";
import { showTip } from "./views/chart.js";
import { create, element, fitTable } from "./views/dom.js";
import { addFields } from "./views/fields.js";
import { isFileLost, showHeld, showInput, watchInput } from "./views/input.js";
import { watchForm } from "./views/job-form.js";
import { watchLesson } from "./views/lesson.js";
import { showMenus, watchMenus } from "./views/menus.js";
import { now } from "./views/now.js";
import { showPreview } from "./views/preview.js";
import { keepPrintout, preparePrint } from "./views/printout.js";
import { showReading } from "./views/reading.js";
import { watchSections } from "./views/rearrange.js";
import { forgetResult, showResult } from "./views/result.js";
import { focusedJob, watchRows } from "./views/row-actions.js";
import { forgetSearch, foundStep, watchSearch } from "./views/search.js";
import { showFolds, showSettings, watchSettings } from "./views/settings.js";
import { ask, settleWith, whenSettled } from "./views/solver.js";
import { hideOffer, watchStanding } from "./views/standing.js";
import { watchWindow } from "./views/step-window.js";
import { startSession, state, work } from "./views/store.js";
import { showSaving, watchClock } from "./views/summary.js";

const chartWidth = (): number => Math.max(300, element("result").clientWidth - 2);

let drawnWidth = 0;
let isNewList = false;
/** The list has been opened, and nothing has been said about it yet. */
let isJustOpened = false;

const session = startSession({
  ask,
  screen() {
    drawnWidth = chartWidth();
    return { found: foundStep(), focused: focusedJob(), chartWidth: drawnWidth, now: now() };
  },
  changed,
  show,
});

function refresh(): void {
  session.isOutdated = true;
  whenSettled();
}

function changed({ work: old }: State, { type }: Action, needsSolving: boolean): void {
  const next = work();
  showSaving();
  if (next !== old && type !== "planned") {
    const isOtherInput =
      type === "replace" ||
      type === "open" ||
      (type !== "edit" && type !== "job" && next.file?.id !== old.file?.id);
    if (isOtherInput || next.model !== old.model) clear();
    isNewList ||= type === "open";
    if (["open", "edit", "replace", "choose"].includes(type)) isJustOpened = type === "open";
    showInput();
    showSettings();
  }
  if (!needsSolving) return;
  if (type !== "use") forgetSearch();
  if (next !== old) hideOffer();
  whenSettled();
}

async function show(view: View | undefined): Promise<void> {
  if (!view) return showResult(undefined);
  showHeld(!!work().file && view.text === undefined);
  if (work().arrival) return;
  const { offers = [] } = view;
  // What is wrong with a list of jobs as a coaster is of no interest.
  if (isJustOpened && offers.length > 0 && (view.error || offers.length === 1)) {
    showMenus({});
    showPreview(undefined, false);
    forgetResult();
    return showReading({ notes: [], offers }, () => {
      isJustOpened = false;
      refresh();
    });
  }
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
    href: URL.createObjectURL(new Blob(file as BlobPart[])),
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

async function printPlan(): Promise<void> {
  print();
  session.dispatch({ type: "use" });
}

element("form").addEventListener("submit", (event) => event.preventDefault());
for (const each of element("downloads").querySelectorAll("button")) {
  each.onclick = (): void =>
    whenSettled(each.value ? () => download(each.value as Format) : printPlan);
}
element("preview").addEventListener("toggle", () => fitTable(element("sheet-table")));
addEventListener("pointermove", showTip);
addEventListener("pointerdown", showTip);
addEventListener("beforeprint", () => {
  preparePrint();
  session.dispatch({ type: "use" });
});
matchMedia("print").addEventListener("change", preparePrint);
addEventListener("resize", () => {
  if (chartWidth() !== drawnWidth && !matchMedia("print").matches) refresh();
});
addEventListener("beforeunload", (event) => {
  if (hasUnsaved(state())) event.preventDefault();
});
isJustOpened = !!work().file && Object.keys(work().options.coaster).length === 0;
addFields();
settleWith(() => session.settle());
watchInput(refresh);
watchMenus();
watchSettings();
watchWindow();
watchSearch(refresh);
watchClock(refresh);
watchRows();
watchStanding();
watchForm();
watchLesson();
watchSections();
clear();
showInput();
showSettings();
showSaving();
refresh();
