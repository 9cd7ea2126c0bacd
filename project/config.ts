import {z} from "zod";
import {columnNames} from "../core/columns.js";

const positive = z.number().positive();
const count = z.number().int().min(1);

/** The shape of job-atlas.json. Descriptions show up in editors through the JSON Schema. */
export const configSchema = z.strictObject({
  $schema: z.string().optional(),
  title: z.string().min(1).default("Job Atlas").describe("The site's name."),
  base: z.string().default("/").describe("The path that the site is served from, such as /jobs/."),
  input: z
    .union([z.string(), z.array(z.string())])
    .optional()
    .describe("Files, folders or globs of postings, relative to this file."),
  columns: z.record(z.string(), z.string()).default({}).describe("A column name or an SQL expression for each field."),
  unknownLocation: z.enum(["unknown", "remote"]).default("unknown").describe("What a posting with no place is called."),
  skills: z
    .record(z.string(), z.array(z.string()))
    .default({})
    .describe("Skills to add to the dictionary, each with its other spellings."),
  thresholds: z
    .strictObject({
      minSalary: positive.default(10_000).describe("Annual pay below this counts as not quoted."),
      maxSalary: positive.default(1_000_000).describe("Annual pay above this counts as not quoted."),
      minImputationQuotes: count.default(5).describe("Quotes that a group needs before its median fills gaps."),
      minGroupQuotes: count.default(10).describe("Quotes that a group needs to be ranked or mapped by pay.")
    })
    .prefault({}),
  doNotPublish: z.array(z.enum(columnNames)).default([]).describe("Columns that must appear in no file of the site."),
  maxBrowserRows: count.default(150_000).describe("Above this many postings, filters run on a seeded sample.")
});

export type Config = z.infer<typeof configSchema>;
