/** What the feeds of one employer's own job board (Greenhouse, Lever, Ashby, Workable) have in common. */
import type {CellSql, Layout} from "./layout.js";

const companyHeaders = "company_name company";

/** SQL for the company column, or else the name in a URL: `https://jobs.lever.co/fern-hollow/…` gives Fern Hollow. */
export function employerSql(cell: CellSql, urlHeaders: string, host: string): string {
  // Greenhouse's embedded links have /embed/, and Workable's short links /j/, in place of the employer.
  const slug = `nullif(nullif(regexp_extract(${cell(urlHeaders)}, '${host}\\.\\w+/([^/?#]+)/', 1), 'embed'), 'j')`;
  const words = `list_transform(regexp_split_to_array(${slug}, '[-_]|%20'), lambda word: upper(word[1]) || word[2:])`;
  return `coalesce(${cell(companyHeaders)}, nullif(array_to_string(${words}, ' '), ''))`;
}

const noEmployer = `names no employer, so any in its links is used. To name one, set {"columns": {"company": "'The Name'"}} in the configuration.`;

export const employerBoard: Partial<Layout> = {
  globalIds: true,
  distinctById: true,
  caveat: (has) => (has(companyHeaders) ? undefined : {field: "company", text: noEmployer})
};
