import type {Layout} from "../layout.js";

/** The JobSpy scraper's output. Its `salary_source` says where on the page pay was found, never that it is a guess. */
export const jobSpy: Layout = {
  name: "JobSpy",
  recognises: (has) => has("job_url") && has("min_amount max_amount"),
  headers: () => ({job_id: "id", salary_source: "", remote_type: "work_from_home_type is_remote"}),
  combines: ["remote_type"],
  globalIds: true
};
