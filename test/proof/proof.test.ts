import { expect, test } from "vitest";
import { checkDesign } from "../../src/index.js";
import { lowerBound } from "../../src/proof/lower-bound.js";

const check = (design) => checkDesign([1, 4, 5, 6], [7, 3, 8, 6], design);

test("the bound splits into forced braking and joins", () => {
  expect(lowerBound([1, 4, 5, 6], [7, 3, 8, 6])).toEqual({
    speeds: Int32Array.of(1, 3, 4, 5, 6, 7, 8),
    flows: Int32Array.of(0, -1, 0, 1, 1, 0, 0),
    forced: 2,
    groups: Int32Array.of(3, 2, 2, 3, 3, 3, 3),
    joins: [2],
    joining: 1,
    total: 3,
  });
});

test("a valid design is measured against the bound", () => {
  const valid = { valid: true, lowerBound: 3, problems: [] };
  expect(check({ order: [0, 3, 1, 2] })).toEqual({ ...valid, optimal: true, total: 3 });
  expect(check({ order: [0, 1, 3, 2] })).toEqual({ ...valid, optimal: false, total: 4 });
  expect(check({ order: [0, 3, 1, 2], tracks: [6, 2, 0], total: 3 })).toEqual({
    ...valid,
    optimal: false,
    total: 8,
  });
});

const ORDER = [0, 3, 1, 2];
const FIRST_TRACK = "Step 2, from section 0 to section 3:";

test.each([
  [ORDER, [0, 2, 1], 3, [`${FIRST_TRACK} the train enters at 7 km/h, over the limit of 6.`]],
  [ORDER, [7, 2, 0], 9, [`${FIRST_TRACK} 7 m of track stops a train that leaves at 7 km/h.`]],
  [ORDER, [1.5, 2, 0], 2, [`${FIRST_TRACK} a track is a whole number of metres, 0 or more, not 1.5.`]],
  [ORDER, [-1, 2, 0], 2, [`${FIRST_TRACK} a track is a whole number of metres, 0 or more, not -1.`]],
  [ORDER, [1, 2], 3, ["The order needs a track between each two sections: 3, not 2."]],
  [ORDER, [1, 2, 0, 5], 3, ["The order needs a track between each two sections: 3, not 4."]],
  [[0, 3, 1], undefined, 3, ["Section 2 is never used."]],
  [[0, 3, 1, 2, 0], undefined, 10, ["Step 5: section 0 was already used at step 1."]],
  [[0, 3, 4, 1, 2], undefined, 1, ["Step 3: there is no section 4; the 4 are numbered from 0."]],
  [[-1, ...ORDER], undefined, 3, ["Step 1: there is no section -1; the 4 are numbered from 0."]],
  [[...ORDER, 0.5], [1, 2, 0, 1], 3, ["Step 5: there is no section 0.5; the 4 are numbered from 0."]],
  [[0.5, ...ORDER], [1, 1, 2, 0], 3, ["Step 1: there is no section 0.5; the 4 are numbered from 0."]],
])("order %j with tracks %j breaks a rule", (order, tracks, total, problems) => {
  expect(check({ order, tracks })).toEqual({ valid: false, optimal: false, total, lowerBound: 3, problems });
});

test("a long list of problems is cut after 20", () => {
  const problems = (n) => checkDesign(Array(n).fill(1), Array(n).fill(1), { order: [] }).problems;
  expect(problems(20).at(-1)).toBe("Section 19 is never used.");
  expect(problems(23).slice(19)).toEqual(["Section 19 is never used.", "And 3 more."]);
});

test("a design of the wrong type throws", () => {
  expect(() => check(undefined)).toThrow("design must be an object with an order, got undefined");
  expect(() => check({})).toThrow("order must be an array of numbers, got undefined");
  expect(() => check({ order: ["0"] })).toThrow('order[0] must be a number, got the string "0"');
  expect(() => check({ order: ORDER, tracks: null })).toThrow(TypeError);
});
