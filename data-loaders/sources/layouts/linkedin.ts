import {isMarked, type Layout} from "../layout.js";

const marks = "formatted_work_type formatted_experience_level original_listed_time";

/** LinkedIn's postings as its API names them. Times are epoch milliseconds; `listed_time` moves with each repost. */
export const linkedIn: Layout = {
  name: "LinkedIn",
  recognises: (has) =>
    isMarked(has, marks, "company_id listed_time job_posting_url remote_allowed med_salary normalized_salary"),
  headers: (has) => ({
    company: "company_name company",
    required_skills: "required_skills skills job_skills",
    posted_date: "listed_time original_listed_time",
    salary_avg: has("med_salary min_salary max_salary") ? "med_salary" : "normalized_salary salary"
  }),
  globalIds: true
};
