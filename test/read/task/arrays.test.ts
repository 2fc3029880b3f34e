import { expect, test } from "vitest";
import { read, refusal } from "../../harness.js";

const [S, T] = ["1, 4, 5, 6", "7, 3, 8, 6"];

test.each([
  `s = [${S}]\nt = [${T}]`,
  `t = [${T}]\ns = [${S}]`,
  `s=[1,4,5,6], t=[7,3,8,6]`,
  `n = 4\nS = {${S}}\nT = {${T}}`,
  `Let $s = [${S}]$ and $t = [${T}]$. Then 3 metres suffice, in the order 0, 3, 1, 2.`,
  `s = \\{${S}\\}, t = \\{${T}\\}`,
  `s = (${S})\nt = (${T})`,
  `s, t = [${S}], [${T}]`,
  `s: list[int] = [${S}]  # limits [1, 2]\nt: list[int] = [${T}]`,
  `s = np.array([${S}])\nt = np.array([${T}])`,
  `vector<int> s = {${S}};\nvector<int> t = {${T}}; // 3\ncout << plan_roller_coaster(s, t);`,
  `std::vector<int> s{${S}}, t{${T}};`,
  `vector<int> t({${T}}), s({${S}});`,
  `int s[4] = {${S}};\nint t[] = {${T}};\nplan_roller_coaster(4, s, t);`,
  `int[] s = new int[]{${S}};\nint[] t = {${T}};`,
  `const s: number[] = [\n  1,\n  4,\n  5,\n  6,\n];\nconst t = [${T}];`,
  `let s = vec![${S}];\nlet t = vec![${T}];`,
  `s := []int{${S}}\nt := []int{${T}}`,
  `{s: [${S}], t: [${T}]}`,
  `{'t': [${T}], 's': [${S}]}`,
  `\`\`\`python\ns = [${S}]\nt = [${T}]\n\`\`\``,
  "s = 1 4 5 6\nt = 7 3 8 6",
  "s: 1, 4, 5, 6\nt: 7, 3, 8, 6",
  "limits = 1, 4, 5, 6\nexits = 7, 3, 8, 6",
  "s\t1\t4\t5\t6\nt\t7\t3\t8\t6\n",
  "s = [1 4 5 6]\nt = [7 3 8 6]",
  `s\u00a0=\u00a0[${S}]\r\nt\u00a0=\u00a0[${T}]\r\norder = [0, 3, 1, 2]`,
  `plan_roller_coaster([${S}], [${T}])`,
  `plan_roller_coaster(4, [${S}], [${T}])`,
  `plan_roller_coaster(t=[${T}], s=[${S}])`,
  `int64 plan_roller_coaster(int[] s, int[] t)\nplan_roller_coaster([${S}], [${T}])\nIn this example there are 4 sections.`,
  `>>> assert plan_roller_coaster([${S}],\n    [${T}]) == 3`,
  `print(plan_roller_coaster((${S}), (${T})))`,
  `int main() { printf("%lld\\n", plan_roller_coaster({${S}}, {${T}})); }`,
  `plan_roller_coaster(new int[] {${S}}, new int[] {${T}});`,
  `long long answer = plan_roller_coaster(vector<int>{${S}}, vector<int>{${T}});`,
  `b = [${T}]\na = [${S}]\nplan_roller_coaster(a, b)`,
  `exit = [${T}]\nentry = [${S}]`,
  `[${S}]\n[${T}]`,
  `[${S}], [${T}]`,
  "[1, 7]\n[4, 3]\n[5, 8]\n[6, 6]",
])("reads %j", async (text) => {
  expect((await read(text, "coaster")).pairs.join(" ")).toBe("1,7 4,3 5,8 6,6");
});

test.each([
  ["s = [5]\nt = [1_000]", "5,1000"],
  ["s = {1e9, 2}\nt = {1'000, 3LL}", "1000000000,1000 2,3"],
  ["s = [1, 2]\nt = [3, 4]", "1,3 2,4"],
  ["plan_roller_coaster([1, 2], [3, 4])", "1,3 2,4"],
  ["s = [1, 2, 3]\nt = [7, 3, 8]", "1,7 2,3 3,8"],
  ["name,s,t\nloop (1),1,7\ndrop (2),4,3", "1,7 4,3"],
  ['name,s,t\n"bay [1, 2]",1,7\n"bay [3, 4]",4,3', "1,7 4,3"],
  ["s t\n1 7\n4 3", "1,7 4,3"],
  ["s,1,7\nt,4,3\nu,5,8", "1,7 4,3 5,8"],
  ["# plan_roller_coaster(s, t)\n1 7\n4 3", "1,7 4,3"],
])("reads %j as %s", async (text, pairs) => {
  expect((await read(text, "coaster")).pairs.join(" ")).toBe(pairs);
});

test.each([
  [`s = [${S}]\nt = [7, 3, 8]`, '"s" has 4 items and "t" has 3'],
  [`n = 5\ns = [${S}]\nt = [${T}]`, "n is 5, but s has 4 items"],
  [`s = [${S}]`, "found 1 list; expected two"],
  [`s = [${S}\nt = [${T}]`, "Check the brackets"],
  [`s = [1, 4, x, 6]\nt = [${T}]`, 'item 3, column "s": found "x"'],
  [`s = [1, 4] * 2\nt = [${T}]`, "is a formula"],
  [`s = [1, 4, 5, 10**9]\nt = [${T}]`, '"10**9"'],
  [`plan_roller_coaster([${S}], [${T}])\nplan_roller_coaster([1, 2], [3, 4])`, "Give one instance"],
  ['"s = [1"," 4"," 5"," 6]"\n"t = [7"," 3"," 8"," 6]"', "looks like a list, not a row"],
  ["[1, 4]\n[7, 3]", "could be s and t, or two sections"],
])("refuses %j", async (text, message) => {
  expect(await refusal(text, "coaster")).toContain(message);
});
