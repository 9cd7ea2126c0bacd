import {employerInAddress, namesNoEmployer} from "../employer-board.js";
import type {Layout} from "../layout.js";

/** Workable's widget API, whose postings are one employer's and do not name it. */
export const workable: Layout = {
  name: "Workable",
  recognises: (has) => has("shortcode") && has("telecommuting"),
  headers: () => ({
    job_id: "shortcode",
    remote_type: "telecommuting",
    experience_level: "experience",
    experience_min: ""
  }),
  // Its short links have /j/ where the long ones have the employer.
  expressions: (cell) => ({
    company: `coalesce(${cell("company_name company")}, nullif(${employerInAddress(cell("url application_url"), "workable")}, 'J'))`
  }),
  globalIds: true,
  distinctById: true,
  caveat: namesNoEmployer
};
