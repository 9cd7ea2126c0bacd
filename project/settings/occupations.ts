import {z} from "zod";

export const occupationsSetting = z
  .record(z.string(), z.array(z.string()))
  .default({})
  .describe("Occupations to add to the list, each with its usual titles.");
