// For the student: their own order beside the optimum, and the proof, a step at a time.

import { showChart } from "./chart.js";
import { create, element, reveal } from "./dom.js";
import type { Lesson } from "./messages.js";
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
      stage = Math.max(0, Math.min(stage + by, (lesson?.sentences.length ?? 1) - 1));
      showStage();
    };
  }
}

function showStage(): void {
  if (!lesson) return;
  const { sentences, pictures } = lesson;
  const isStepped = pictures.length > 1;
  reveal("stepper", isStepped);
  const said = isStepped ? [sentences[stage]] : sentences;
  element("sentences").replaceChildren(...said.map((sentence) => create("p", sentence)));
  element("stage").textContent = `Step ${stage + 1} of ${sentences.length}`;
  // A button that is disabled outright would lose the keyboard's focus.
  element("back").ariaDisabled = String(stage === 0);
  element("next").ariaDisabled = String(stage === sentences.length - 1);
  showChart("proof", pictures[isStepped ? stage : 0]);
}
