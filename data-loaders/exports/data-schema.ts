import type {Column} from "../../core/columns.js";

/** Goes up when a column is added or changes its meaning. Files of every earlier format still open. */
const formatVersion = 3;

export const relationalTables = {
  job_postings_fact: "One row a posting, by job_id, with company_id, location_id and industry_id.",
  companies: "One row a company, by company_id.",
  locations: "One row a place, by location_id.",
  industries: "One row an industry, by industry_id."
};

/** The content of data_schema.json. */
export function dataSchema(columns: Column[]): object {
  return {
    format_version: formatVersion,
    table: "job_postings",
    grain: "One row a posting.",
    columns: columns.map(({name, type, meaning, label, filter}) => ({name, type, meaning, label, filter})),
    csv: "UTF-8. Lists are JSON. Text that a spreadsheet would run as a formula has an apostrophe put before it.",
    relational_tables: relationalTables
  };
}
