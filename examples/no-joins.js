// A wrong solution to try `railroad grade` on. It counts the forced braking, and forgets that
// separate groups of speeds must be joined.

/** @type {(s: number[], t: number[]) => number} */
export const plan_roller_coaster = (s, t) => {
  const limits = [...s, 1e9].sort((a, b) => a - b);
  const exits = [...t, 1].sort((a, b) => a - b);
  return exits.reduce((total, exit, rank) => total + Math.max(0, exit - limits[rank]), 0);
};
