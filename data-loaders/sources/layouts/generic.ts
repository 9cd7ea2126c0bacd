import type {Layout} from "../layout.js";

/** Any table whose columns have usual names. In salary surveys, `company_location` is a country: CA is Canada. */
export const generic: Layout = {
  name: "generic",
  recognises: () => true,
  headers: (has) =>
    has("company_location") && has("employee_residence remote_ratio salary_in_usd")
      ? {location: "job_location location", country: "company_location"}
      : {},
  // contract_type is permanent or contract, and contract_time is full- or part-time, so both are read.
  expressions: (cell, has) =>
    has("contract_type") && has("contract_time") && !has("employment_type job_type")
      ? {employment_type: `concat_ws(chr(10), ${cell("contract_type")}, ${cell("contract_time")})`}
      : {},
  gluedRatings: true
};
