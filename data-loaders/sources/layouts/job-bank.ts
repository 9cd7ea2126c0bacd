import type {Layout} from "../layout.js";

/** The open data of Canada's Job Bank, which names no employers. Its Experience Level is in years. */
export const jobBank: Layout = {
  name: "Job Bank",
  recognises: (has) => has("wic_job_location_snapshot_id") || (has("first_posting_date") && has("province_territory")),
  headers: () => ({
    job_id: "wic_job_location_snapshot_id",
    occupation: "noc21_code_name noc_2016_code_name",
    industry: "naics",
    state: "province_territory",
    posted_date: "first_posting_date",
    pay_period: "salary_per",
    education_required: "education_los",
    experience_min: "experience_level",
    experience_level: "",
    is_staffing: "placement_agency"
  }),
  constants: {country: "Canada", currency: "CAD"},
  officialIndustries: true,
  globalIds: true
};
