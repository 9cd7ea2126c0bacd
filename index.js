import {runTypeScript} from "./bin/run-typescript.js";

export const {estimate, openAtlas, UserError} = await runTypeScript(new URL("cli/api.ts", import.meta.url));
