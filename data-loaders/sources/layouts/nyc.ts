import type {Layout} from "../layout.js";

/** NYC Open Data's "NYC Jobs", in 28 or 30 columns or a subset. A job has one row for each audience. */
export const nyc: Layout = {
  name: "NYC Jobs",
  recognises: (has) =>
    has("civil_service_title") || (has("business_title") && has("agency salary_range_from posting_type")),
  headers: () => ({
    title: "business_title civil_service_title",
    company: "agency",
    occupation: "civil_service_title",
    industry: "job_category",
    // Work Location is a street address, and Level a civil service grade.
    location: "",
    experience_level: "career_level",
    employment_type: "full_time_part_time_indicator",
    description: "minimum_qual_requirements preferred_skills"
  }),
  combines: ["title"],
  constants: {city_name: "New York, NY"},
  dateOrder: "month-first",
  officialIndustries: true,
  globalIds: true,
  distinctById: true
};
