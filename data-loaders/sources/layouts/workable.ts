import {employerBoard, employerSql} from "../employer-board.js";
import type {Layout} from "../layout.js";

/** Workable's widget API, whose postings are one employer's. Only the wrapper around them names it. */
export const workable: Layout = {
  ...employerBoard,
  name: "Workable",
  recognises: (has) => has("shortcode") && has("telecommuting"),
  headers: () => ({
    job_id: "shortcode",
    remote_type: "telecommuting",
    experience_level: "experience",
    experience_min: ""
  }),
  expressions: (cell) => ({company: employerSql(cell, "url application_url", "workable")})
};
