import {isMarked, type Layout} from "../layout.js";

/** The open data of Canada's Job Bank, which names no employers. Its Experience Level is in years. */
export const jobBank: Layout = {
  name: "Job Bank",
  recognises: (has) =>
    isMarked(has, "wic_job_location_snapshot_id first_posting_date", "province_territory noc21_code noc21_code_name"),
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
    // The term comes first, so that a seasonal job with full-time hours is Temporary.
    employment_type: "employment_term employment_type",
    remote_type: "employment_term_telework",
    is_staffing: "placement_agency"
  }),
  combines: ["employment_type"],
  constants: {country: "Canada", currency: "CAD"},
  officialIndustries: true,
  globalIds: true
};
