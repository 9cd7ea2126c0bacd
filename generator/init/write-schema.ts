/** `npm run schema`: regenerates the JSON Schema and the manual's tables of fields. Run it after changing a setting or a field. */
import {readFileSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {packageRoot} from "../../project/project.js";
import {configJsonSchema, schemaName} from "./config-json-schema.js";
import {fieldTables, regenerateTable} from "./field-tables.js";

writeFileSync(join(packageRoot, schemaName), `${JSON.stringify(configJsonSchema(), null, 2)}\n`);
for (const table of fieldTables) {
  const file = join(packageRoot, table.page);
  writeFileSync(file, regenerateTable(readFileSync(file, "utf8"), table));
}
