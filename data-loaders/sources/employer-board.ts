/** What the feeds of one employer's own job board share. */
import type {HasHeader} from "./layout.js";

/** SQL for the employer in an address such as `https://jobs.lever.co/fern-hollow/…`: Fern Hollow. */
export function employerInAddress(address: string, host: string): string {
  const board = `regexp_extract(${address}, '${host}\\.\\w+/([^/?#]+)/', 1)`;
  const words = `regexp_split_to_array(nullif(${board}, 'embed'), '[-_]|%20')`;
  return `nullif(array_to_string(list_transform(${words}, lambda word: upper(word[1]) || word[2:]), ' '), '')`;
}

export const noEmployer =
  "names no employer, so any in its links is used. " +
  `To name one, set {"columns": {"company": "'The Name'"}} in the configuration.`;

export function namesNoEmployer(has: HasHeader): string | undefined {
  return has("company_name company") ? undefined : noEmployer;
}
