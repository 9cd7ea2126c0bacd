// Usage: entry.js MODULE [PRELOAD...]. Runs a TypeScript module. JavaScript preloads import faster before tsx is
// registered.
import {register} from "tsx/esm/api";

const [module, ...preloaded] = process.argv.slice(2);
for (const name of preloaded) await import(name);
register({tsconfig: false});
await import(module);
