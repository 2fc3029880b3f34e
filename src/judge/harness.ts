// The small programs that stand around a solution's function: read the task's input, call, print.

/** The headers that the contest supplied. */
export const HEADERS = {
  "railroad.h": `#pragma once
#include <vector>
long long plan_roller_coaster(std::vector<int> s, std::vector<int> t);
`,
  "railroad_c.h": `#pragma once
long long plan_roller_coaster(int n, int s[], int t[]);
`,
};

const main = (declaration: string, arrays: string, call: string): string => `#include <stdio.h>
#include <stdlib.h>
${declaration};
int main(void) {
  int n;
  if (scanf("%d", &n) != 1) return 1;
  ${arrays}
  for (int i = 0; i < n; i++) if (scanf("%d %d", &s[i], &t[i]) != 2) return 1;
  printf("%lld\\n", ${call});
  return 0;
}
`;

const vectors = (type: string): string =>
  main(
    `#include <vector>\nlong long plan_roller_coaster(${type}, ${type})`,
    "std::vector<int> s(n), t(n);",
    "plan_roller_coaster(s, t)",
  );

const arrays = (linkage = ""): string =>
  main(
    `${linkage}long long plan_roller_coaster(int, int*, int*)`,
    "int *s = (int*)malloc(n * sizeof(int)), *t = (int*)malloc(n * sizeof(int));",
    "plan_roller_coaster(n, s, t)",
  );

/** One main for each signature that a solution may have. The contest's comes first. */
export const MAINS = {
  cpp: [
    vectors("std::vector<int>"),
    arrays(),
    vectors("const std::vector<int>&"),
    vectors("std::vector<int>&"),
    arrays('extern "C" '),
  ],
  c: [arrays()],
};

/** Takes the module's URL. With "load" after it, it only sees that the function is there. */
export const MODULE_MAIN = `import { readFileSync, writeSync } from "node:fs";
const module = await import(process.argv[2]);
const solve = module.plan_roller_coaster ?? module.default?.plan_roller_coaster ?? module.default;
if (typeof solve !== "function") {
  writeSync(2, "The module does not export a function plan_roller_coaster.\\n");
  process.exit(1);
}
if (process.argv[3] !== "load") {
  // Reading counts against the solution's time, and JSON.parse is the quickest way to do it.
  const numbers = JSON.parse("[" + readFileSync(0, "latin1").trim().replace(/\\s/g, ",") + "]");
  const [n, s, t] = [numbers[0], [], []];
  for (let i = 1; i < numbers.length; i += 2) s.push(numbers[i]), t.push(numbers[i + 1]);
  writeSync(1, \`\${await (solve.length === 3 ? solve(n, s, t) : solve(s, t))}\\n\`);
}
process.exit(0);
`;
