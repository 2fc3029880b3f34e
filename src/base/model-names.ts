// The three models, and what messages call their rows and values.

export type ModelName = "coaster" | "changeover" | "flowshop";

export const TERMS: Record<ModelName, { noun: string; values: [string, string] }> = {
  coaster: { noun: "section", values: ["the entry limit", "the exit speed"] },
  changeover: { noun: "job", values: ["the state that a job needs", "the state that it leaves"] },
  flowshop: { noun: "job", values: ["the time on machine 1", "the time on machine 2"] },
};
