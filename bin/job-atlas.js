#!/usr/bin/env node
// The package ships as TypeScript, so that an install from git needs no build step.
import {register} from "tsx/esm/api";

register({tsconfig: false});
await import("../cli/main.ts");
