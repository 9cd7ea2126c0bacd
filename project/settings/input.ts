import {z} from "zod";

const extraColumn = z.strictObject({
  from: z.string().min(1).optional().describe("A column of the input, or an SQL expression. By default, its own name."),
  type: z.enum(["text", "number", "integer", "date", "boolean"]).default("text").describe("How its cells are read."),
  label: z.string().min(1).optional().describe("Its heading in tables and in the filter bar."),
  filter: z.boolean().default(false).describe("Whether readers can filter by it.")
});

export type ExtraColumn = z.infer<typeof extraColumn>;

export const inputSettings = {
  encoding: z
    .string()
    .default("auto")
    .describe("The encoding of text files that are not Unicode, such as windows-1251."),
  language: z
    .string()
    .default("auto")
    .describe("The language of the postings, as a code such as de or zh. By default, it is detected for each table."),
  extraColumns: z
    .record(z.string(), extraColumn)
    .default({})
    .describe("Columns of the input to keep in job_postings, each under a name of your own.")
};
