// For the student: their own order beside the optimum, the proof a step at a time, and how to write it.

import type { Lesson } from "../state/messages.js";
import { showChart } from "./chart.js";
import { create, element, reveal } from "./dom.js";
import { showSections } from "./rearrange.js";

let lesson: Lesson | undefined;
let stage = 0;

export function showLesson(next: Lesson | undefined): void {
  lesson = next;
  for (const id of ["play", "why"]) reveal(id, !!lesson);
  showChart("own-chart", lesson?.chart);
  element("charts").classList.toggle("side-by-side", !!lesson?.isSideBySide);
  if (!lesson) return;
  element("verdict").textContent = lesson.verdict;
  showSections(lesson);
  showStage();
}

export function watchLesson(): void {
  for (const [id, by] of [
    ["back", -1],
    ["next", 1],
  ] as const) {
    element(id).onclick = (): void => {
      stage = Math.max(0, Math.min(stage + by, lesson?.steps.length ?? 0));
      showStage();
    };
  }
}

function showStage(): void {
  if (!lesson) return;
  // One step more than the proof has is "Write it", which the page itself holds.
  const last = lesson.steps.length;
  stage = Math.min(stage, last);
  const { sentences = [], picture } = lesson.steps[stage] ?? {};
  element("why-title").textContent = stage === last ? "Write it" : "Why it cannot be less";
  element("sentences").replaceChildren(...sentences.map((sentence) => create("p", sentence)));
  reveal("sentences", stage < last);
  reveal("write-it", stage === last);
  element("stage").textContent = `Step ${stage + 1} of ${last + 1}`;
  // A button that is disabled outright would lose the keyboard's focus.
  element("back").ariaDisabled = String(stage === 0);
  element("next").ariaDisabled = String(stage === last);
  showChart("proof", picture);
}
