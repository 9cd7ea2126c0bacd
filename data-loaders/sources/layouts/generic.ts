import type {Layout} from "../layout.js";

/** Any table whose columns have usual names. In salary surveys, `company_location` is a country: CA is Canada. */
export const generic: Layout = {
  name: "generic",
  recognises: () => true,
  headers: (has) =>
    has("company_location") && has("employee_residence remote_ratio salary_in_usd")
      ? {location: "job_location location", country: "company_location"}
      : {},
  gluedRatings: true
};
