// The package ships as TypeScript. The namespace stops tsx from transforming the caller's own modules.
import {register} from "tsx/esm/api";

const loader = register({namespace: "job-atlas", tsconfig: false});

export const {estimate, openAtlas, UserError} = await loader.import("./cli/api.ts", import.meta.url);
