import {z} from "zod";
import {configSchema} from "../../project/config.js";

export const schemaName = "job-atlas.schema.json";

/** The JSON Schema of job-atlas.json, in draft 7, which every editor knows. */
export function configJsonSchema(): object {
  return {title: "job-atlas.json", ...z.toJSONSchema(configSchema, {io: "input", target: "draft-7"})};
}
