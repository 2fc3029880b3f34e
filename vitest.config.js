import { defineConfig } from "vitest/config";

export default defineConfig({
  // No test is timed: the limits only end a hang.
  test: { include: ["test/*.test.ts"], testTimeout: 180_000, hookTimeout: 180_000 },
});
