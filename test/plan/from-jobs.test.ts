// Settings that cannot make a plan together.

import { expect, test } from "vitest";
import { read, reportFor } from "../harness.js";

const LIST = "Job,Temp,Hold (min),Rank,Due\nA,100,60,1,2026-03-02\nB,200,999999999,2,2026-03-03";
const AT = "2026-03-02 06:00";
const TIMED = { start: "20", duration: ["3"], at: AT };

async function outcomeOf(options) {
  const { jobs } = await read(LIST, "changeover", { columns: ["2"], ...options });
  return () => reportFor("changeover", jobs, options);
}

test.each([
  [{ ...TIMED, softPriority: true }, "Give priority and due too."],
  [{ ...TIMED, softPriority: true, priority: ["4"] }, "Give due too."],
  [{ ...TIMED, softPriority: true, due: ["5"] }, "Give priority too."],
  [{ start: "20", due: ["5"] }, "how long each job holds the machine and when work begins. Give duration and at."],
  [{ start: "20", due: ["5"], at: AT }, "Give duration."],
  [{ ...TIMED, start: undefined, cycle: true, due: ["5"] }, "takes no due dates"],
  [{ cycle: true, priority: ["4"] }, "takes no priorities"],
  [{ start: "20", at: AT }, "Name that column with duration."],
  [{ ...TIMED, unattended: true }, "Give hours."],
  [{ ...TIMED, at: undefined, hours: "06:00-22:00" }, "Give at."],
  [{ ...TIMED, at: "9000-01-01 06:00" }, "after the year 9999"],
])("%j is refused", async (options, words) => {
  expect(await outcomeOf(options)).toThrow(words);
});
