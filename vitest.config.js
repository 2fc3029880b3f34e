import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    chaiConfig: { truncateThreshold: 400 },
    maxWorkers: "100%",
    // Tests start Node hundreds of times, and reading extra certificates doubles its start-up.
    env: { NODE_EXTRA_CA_CERTS: "" },
    // No test is timed: these limits only end a hang.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
