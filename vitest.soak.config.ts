import { defineConfig } from "vitest/config";
import quick from "./vitest.config.ts";

export default defineConfig({
  test: {
    ...quick.test,
    include: ["tests/soak/*.soak.ts"],
    testTimeout: 3_600_000,
    maxWorkers: 1,
    reporters: ["verbose"],
  },
});
