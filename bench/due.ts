// The search for due dates against the order by due date: its time, its memory, and how good its orders are.

import { type DueList, dueLists, OVEN, simulate } from "./due-lists.js";
import { outputOf, peakBytes, processMedians, RAILROAD, scratchFile } from "./measure.js";
import { ms, printHead, printRow, within } from "./print.js";

const dayOf = (minutes: number): string =>
  new Date(Date.UTC(2027, 2, 1, 0, minutes)).toISOString().slice(0, 10);

function commandFor({ isLine, first, second, run, due }: DueList): string[] {
  // A date is due at the end of its day.
  const rows = first.map(
    (_, job) => `J${job},${first[job]},${second[job]},${run[job]},${dayOf(due[job] - 1)}\n`,
  );
  const file = scratchFile("due.csv", `Job,A,B,Run (min),Due\n${rows.join("")}`);
  const oven = `sequence --start ${OVEN.start} --up-speed ${OVEN.upSpeed} --down-speed ${OVEN.downSpeed} --duration 4`;
  return [
    ...RAILROAD,
    ...`${isLine ? "flowshop" : oven} ${file} --columns 2,3 --at ${dayOf(0)} --format json`.split(
      " ",
    ),
  ];
}

export function benchDue(): void {
  printHead(
    "Due dates",
    "Jobs",
    "`--priority`",
    "`--due`",
    "Ratio",
    "Peak memory",
    "By date: late, changeovers",
    "Searched",
  );
  for (const [count, limit, rounds] of [
    [40, 5, 11],
    [200, 5, 11],
    [10_000, 10, 3],
  ]) {
    for (const list of dueLists(count)) {
      const commands = ["--priority", "--due"].map((flag) => [...commandFor(list), flag, "Due"]);
      const [sorted, searched] = processMedians(commands, rounds);
      const scores = commands.map((command) =>
        simulate(list, JSON.parse(outputOf(command)).order).join(", "),
      );
      printRow(
        list.name,
        ms(sorted),
        ms(searched),
        within(limit, searched / sorted, "x"),
        within(200, peakBytes(commands[1]) / 1e6, " MB"),
        ...scores,
      );
    }
  }
}
