// npm run bench [coaster|start|csv|workbook|hours|bands|priorities|due|excess|class|languages ...]. Exits 1 if a figure is over its limit.

import { cpus } from "node:os";
import { benchClass, benchLanguages } from "./class.js";
import { benchCoaster } from "./coaster.js";
import { benchDue } from "./due.js";
import { benchExcess } from "./excess.js";
import { benchBands, benchCsv, benchHours, benchStart } from "./planner.js";
import { benchPriorities } from "./priorities.js";
import { benchWorkbook } from "./workbook.js";

const PARTS = {
  coaster: benchCoaster,
  start: benchStart,
  csv: benchCsv,
  workbook: benchWorkbook,
  hours: benchHours,
  bands: benchBands,
  priorities: benchPriorities,
  due: benchDue,
  excess: benchExcess,
  class: benchClass,
  languages: benchLanguages,
};

const wanted = process.argv.slice(2);
const parts = Object.entries(PARTS).filter(
  ([name]) => wanted.length === 0 || wanted.includes(name),
);
if (parts.length < wanted.length)
  throw new Error(`The parts are ${Object.keys(PARTS).join(", ")}.`);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const [, bench] of parts) bench();
