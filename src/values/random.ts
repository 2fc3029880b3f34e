// Seeded random numbers from integer arithmetic alone, so every machine draws the same ones.

/** Draws a whole number from `least` to `most`, both included. */
export type Random = (least: number, most: number) => number;

export function seededRandom(seed: number): Random {
  let counter = mix(seed);
  return (least, most) => {
    counter = (counter + 0x9e3779b9) | 0; // An odd step visits every 32-bit value.
    return least + Math.floor((mix(counter) / 2 ** 32) * (most - least + 1));
  };
}

export function shuffle<Item>(items: Item[], random: Random): Item[] {
  for (let i = items.length - 1; i > 0; i--) {
    const other = random(0, i);
    [items[i], items[other]] = [items[other], items[i]];
  }
  return items;
}

/** Multiplying carries low bits up and shifting carries high bits down, so each affects all. */
function mix(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}
