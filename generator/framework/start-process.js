// Framework is plain JavaScript, and its hundreds of modules load much faster before tsx stands in their way.
import "@observablehq/framework/dist/build.js";
import {register} from "tsx/esm/api";

register({tsconfig: false});
await import("./framework-process.ts");
