import type {Layout} from "../layout.js";

/** Indeed scrapes. `postedAt` reads "3 days ago"; a list becomes the columns `jobType/0`, `jobType/1` in a CSV. */
export const indeed: Layout = {
  name: "Indeed",
  recognises: (has) => has("position_name") && has("posting_date_parsed scraped_at external_apply_link"),
  headers: () => ({
    posted_date: "posting_date_parsed posted_at",
    employment_type: "job_type job_type_0 job_type_1"
  }),
  combines: ["posted_date", "employment_type"],
  gluedRatings: true,
  globalIds: true
};
