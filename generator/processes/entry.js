// Runs a TypeScript module. Plain JavaScript named after it loads first: that is much faster before tsx stands in its way.
import {register} from "tsx/esm/api";

const [module, ...preloaded] = process.argv.slice(2);
for (const name of preloaded) await import(name);
register({tsconfig: false});
await import(module);
