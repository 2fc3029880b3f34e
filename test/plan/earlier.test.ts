// A plan that goes on from an earlier one.

import { expect, test } from "vitest";
import { checkedOven } from "../../src/models/oven.js";
import { continued } from "../../src/plan/earlier.js";
import { planOf } from "../../src/plan/plan.js";
import { seededRandom, shuffle } from "../../src/values/random.js";
import { changeoverCost, permutations } from "../reference.js";

function* randomOvens() {
  const random = seededRandom(39);
  for (let round = 0; round < 200; round++) {
    const count = random(2, 5);
    const each = (most) => Float64Array.from({ length: count }, () => random(0, most));
    const [needs, leaves, classes] = [each(4), each(4), each(round % 3)];
    const options = { start: random(0, 4), end: random(0, 1) ? random(0, 4) : undefined, down: 2 };
    const cost = (order) => changeoverCost(needs, leaves, options, [...order]);
    const keeps = (order) => order.every((job, step) => step === 0 || classes[order[step - 1]] <= classes[job]);
    const shop = checkedOven(needs, leaves, options);
    yield { shop, classes, cost, keeps, all: [...permutations(count)], any: shuffle([...needs.keys()], random) };
  }
}

test("a new job goes where it adds least within its class, and in a tie, last", () => {
  for (const { shop, classes, cost, keeps, any } of randomOvens()) {
    const [added, ...earlier] = any;
    const others = earlier.toSorted((a, b) => classes[a] - classes[b]);
    const choices = any.map((_, step) => others.toSpliced(step, 0, added)).filter(keeps);
    const least = Math.min(...choices.map(cost));
    expect([...continued(shop, classes, earlier)]).toEqual(choices.findLast((order) => cost(order) === least));
  }
});

test("of many new jobs, none is lost or placed twice", () => {
  const states = Float64Array.from({ length: 30 }, (_, job) => job % 7);
  const order = continued(checkedOven(states, states, { start: 0 }), undefined, [29, 3]);
  expect([...order.toSorted()]).toEqual([...states.keys()]);
});

test("kept steps outrank the classes, the rest is the best after them, and a tie keeps the earlier order", () => {
  for (const { shop, classes, cost, keeps, all, any } of randomOvens()) {
    const allowed = all.filter(([first, second, ...rest]) => first === any[0] && second === any[1] && keeps(rest));
    const least = Math.min(...allowed.map(cost));
    const best = allowed.findLast((order) => cost(order) === least);
    const kept = [[any[0]], [any[1]]];
    expect(cost(planOf({ shop, classes }, { kept }).order)).toBe(least);

    const plan = planOf({ shop, classes }, { kept, earlier: best });
    expect([...plan.order]).toEqual(best);
    expect(plan.outranking).toBe(best.findIndex((_, step) => keeps(best.slice(step))));
    expect(plan.isProved).toBe(keeps(best) && least === Math.min(...all.filter(keeps).map(cost)));
  }
});

test("a standing plan is taken as it is, and is proved only where it is the best", () => {
  for (const { shop, cost, all, any } of randomOvens()) {
    const { order, isProved } = planOf({ shop }, { earlier: any, isStanding: true });
    expect([[...order], isProved]).toEqual([any, cost(any) === Math.min(...all.map(cost))]);
  }
});
