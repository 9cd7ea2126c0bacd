import {z} from "zod";

/** How the site looks, and where it is served. */
export const siteSettings = {
  preserveExtension: z
    .boolean()
    .default(false)
    .describe("Links end in .html, for hosts that do not answer /salary with salary.html.")
};
