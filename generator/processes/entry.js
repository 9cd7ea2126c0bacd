// Usage: entry.js URL. Runs a TypeScript module.
import {runTypeScript} from "../../bin/run-typescript.js";

await runTypeScript(process.argv[2]);
