import {employerBoard, employerSql} from "../employer-board.js";
import {isMarked, type Layout} from "../layout.js";

const pay = `compensation_summary_components compensation_scrapeable_compensation_salary_summary
  compensation_compensation_tier_summary compensation_tier_summary`;

const marks = `secondary_locations should_display_compensation_on_job_postings ${pay}`;

/** Ashby's job posting API. `isRemote` is true of hybrid jobs too, and a remote job's address may be an office's. */
export const ashby: Layout = {
  ...employerBoard,
  name: "Ashby",
  recognises: (has) => has("title") && isMarked(has, marks, "job_url apply_url is_listed is_remote published_at"),
  headers: () => ({
    job_id: "id job_url",
    remote_type: "workplace_type is_remote",
    city_name: "",
    state: "",
    country: "address_postal_address_address_country"
  }),
  expressions: (cell) => ({
    company: employerSql(cell, "job_url apply_url", "ashbyhq"),
    description: cell("description_plain description_html"),
    salary_avg: cell(pay)
  }),
  combines: ["remote_type"]
};
