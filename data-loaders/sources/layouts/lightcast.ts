import {isMarked, type Headers, type Layout} from "../layout.js";
import {payPeriod} from "../../fields/pay-period.js";

/** Headers that few other tables have. */
export const lightcastMarks = `original_pay_period title_raw title_clean title_name company_raw remote_type_name
  employment_type_name naics2_name naics_2022_2_name naics_2022_6_name lot_v6_occupation_name skills_name
  education_levels_name`;

/** Headers of Lightcast's that confirm a mark, however many columns were dropped. */
export const lightcastOthers = `city_name state_name county_name msa_name posted expired min_years_experience
  onet_name soc_2021_4_name soc_2021_5_name min_edulevels_name specialized_skills_name software_skills_name`;

export const lightcastHeaders: Headers = {
  title: "title_raw title_clean title_name title job_title",
  company: "company_name company_raw company",
  occupation: "lot_v6_occupation_name lot_occupation_name soc_2021_4_name soc_2021_5_name onet_name occupation",
  industry: "naics2_name naics_2022_2_name naics_2022_6_name naics6_name industry",
  city_name: "city_name city",
  days_open: "duration",
  education_required: "education_levels_name min_edulevels_name max_edulevels_name education_required education",
  required_skills: `skills_name specialized_skills_name software_skills_name common_skills_name certifications_name
    required_skills`
};

const otherPeriods = payPeriod.input!.headers.replace("original_pay_period", "");

/** Lightcast job postings, whole or with columns dropped. */
export const lightcast: Layout = {
  name: "Lightcast",
  // Other tables borrow a name or two. Taking one for Lightcast would leave its hourly pay unconverted.
  recognises: (has) =>
    (isMarked(has, lightcastMarks, lightcastOthers) || isMarked(has, "original_pay_period", "salary_from salary_to")) &&
    !has(otherPeriods),
  headers: () => lightcastHeaders,
  expressions: (cell, has) =>
    has("is_internship")
      ? {employment_type: `if(is_yes(${cell("is_internship")}), 'Internship', ${cell("employment_type_name")})`}
      : {},
  combines: ["title", "city_name", "education_required", "required_skills"],
  codes: {headers: "title company state remote_type employment_type", pattern: "\\d+(\\.0)?|ET[0-9A-F]{16}"},
  annualPay: true,
  dateOrder: "month-first",
  officialIndustries: true,
  globalIds: true,
  analysed: true
};
