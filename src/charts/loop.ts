// The proof's moves joined up into one loop, from the top row down. Its sections are the order.

import type { CoasterReport } from "../report/coaster.js";
import { grouped } from "../values/text.js";
import type { Canvas } from "./canvas.js";
import { addSpeedAxis, drawMove, nextRow, ROW, sectionLabel } from "./speed-axis.js";

export function drawLoop(canvas: Canvas, { jobs, order, bound }: CoasterReport): void {
  const { speeds } = bound();
  const top = speeds[speeds.length - 1];
  const sections = [
    ...Array.from(order, (section) => ({
      label: sectionLabel(jobs, section),
      classes: "blue",
      from: jobs.first[section],
      to: jobs.second[section],
    })),
    { label: "Closing", classes: "blue dashed", from: top, to: 1 },
  ];
  const moves = sections.flatMap((section, step) => {
    const [from, to] = [sections[step - 1]?.to ?? 1, section.from];
    const isBraking = to < from;
    const label = isBraking
      ? from - to < 100
        ? `Brake ${grouped(from - to)} m`
        : "Brake"
      : "Free rise";
    const link = { label, classes: isBraking ? "orange" : "grey", from, to };
    return from === to ? [section] : [link, section];
  });

  const axis = addSpeedAxis(canvas, speeds);
  const x = (speed: number): number => axis.x(speeds.indexOf(speed));
  for (const speed of speeds)
    canvas.line("rule", [x(speed), canvas.y], [x(speed), canvas.y + moves.length * ROW + 4]);
  moves.forEach(({ label, classes, from, to }, index) => {
    const y = nextRow(canvas, label);
    // Each move begins where the one before ended, and the first where the last does.
    canvas.line(
      "grey half",
      [x(to), y],
      [x(to), y + ROW * (index + 1 < moves.length ? 1 : -index)],
    );
    drawMove(canvas, classes, x(from), x(to), y);
  });
}
