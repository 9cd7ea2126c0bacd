import {readFile} from "node:fs/promises";
import {basename, dirname, join} from "node:path";
import type {Column} from "../../core/columns.js";
import type {Project} from "../../project/project.js";
import type {ExtraColumn} from "../../project/settings/input.js";
import {extraMeaning, extraTypes} from "../fields/extra-column.js";
import {nameFault} from "../fields/extra-names.js";
import type {InputFile} from "../read/find-input.js";

const processedFiles = ["job_market_processed.parquet", "clean_job_data.csv", "job_market_sample.csv"];
const types = Object.keys(extraTypes) as ExtraColumn["type"][];

/** Adds to the configuration the extra columns of any input that `process` wrote, from its data_schema.json. */
export async function withCarriedColumns(project: Project, inputs: InputFile[]): Promise<Project> {
  const extraColumns = {...project.config.extraColumns};
  const paths = inputs.flatMap(({paths}) => paths).filter((path) => processedFiles.includes(basename(path)));
  for (const path of paths) {
    for (const {name, type: sqlType, label, filter} of await schemaIn(dirname(path))) {
      const type = types.find((each) => extraTypes[each] === sqlType);
      const isKnown = Object.keys(extraColumns).some((other) => other.toLowerCase() === name.toLowerCase());
      if (type && !isKnown && !nameFault(name, Boolean(filter)))
        extraColumns[name] = {type, label, filter: Boolean(filter)};
    }
  }
  return {...project, config: {...project.config, extraColumns}};
}

/** Empty where the folder has no schema of Job Atlas's. */
async function schemaIn(folder: string): Promise<Column[]> {
  try {
    const schema = JSON.parse(await readFile(join(folder, "data_schema.json"), "utf8"));
    const columns: Column[] = schema.format_version >= 2 ? schema.columns : [];
    return columns.filter(({name, meaning}) => typeof name === "string" && meaning === extraMeaning);
  } catch {
    return [];
  }
}
