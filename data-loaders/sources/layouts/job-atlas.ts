import {builtInFields} from "../../fields/index.js";
import type {Layout} from "../layout.js";

const marks = ["job_id", "city_name", "salary_avg", "salary_source", "imputation_level", "degree_score"];

/** Job Atlas's own snapshot, as Parquet or CSV. Columns that depend on other postings are recomputed. */
export const jobAtlas: Layout = {
  name: "Job Atlas",
  recognises: (has) => marks.every(has),
  headers: () => Object.fromEntries(builtInFields.map(({name, column}) => [name, column ? name : ""])),
  annualPay: true,
  officialIndustries: true,
  verbatim: true
};
