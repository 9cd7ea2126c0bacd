import {z} from "zod";

/** How the input is read. */
export const inputSettings = {
  encoding: z
    .string()
    .default("auto")
    .describe("The encoding of text files that are not Unicode, such as windows-1251.")
};
