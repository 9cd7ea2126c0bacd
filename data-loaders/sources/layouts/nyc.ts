import {isMarked, type Layout} from "../layout.js";

/** NYC Open Data's "NYC Jobs", in 28 or 30 columns or a subset. A job has one row for each audience. */
export const nyc: Layout = {
  name: "NYC Jobs",
  recognises: (has) =>
    isMarked(has, "civil_service_title business_title", "agency salary_range_from posting_type title_code_no"),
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
