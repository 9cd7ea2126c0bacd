import {defineConfig} from "vitest/config";

/** What needs a browser, an install or the real files, or builds pages. `npm run test:quick` leaves it out. */
const slow = ["test/{site,generator}/**", "test/ship/{install,workflow}.test.ts", "**/real-files.test.ts"];

export default defineConfig(({mode}) => ({
  test: {
    globalSetup: ["test/temporary-folder.ts", ...(mode === "quick" ? [] : ["test/install-browser.ts"])],
    include: ["test/**/*.test.ts"],
    exclude: mode === "quick" ? slow : [],
    testTimeout: 180_000,
    hookTimeout: 300_000,
    maxWorkers: 2,
    // Loading the modules and the word lists again for each file would take two minutes.
    isolate: false
  }
}));
