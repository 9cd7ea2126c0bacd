/** `npm run schema`: writes the package's own copy of the JSON Schema again, after a change to project/config.ts. */
import {writeFileSync} from "node:fs";
import {join} from "node:path";
import {packageRoot} from "../../project/project.js";
import {configJsonSchema, schemaName} from "./config-json-schema.js";

writeFileSync(join(packageRoot, schemaName), `${JSON.stringify(configJsonSchema(), null, 2)}\n`);
