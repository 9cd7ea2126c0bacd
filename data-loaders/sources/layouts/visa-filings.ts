import {literal} from "../../../core/sql-text.js";
import {vocabulary} from "../../parse/vocabulary.js";
import type {Layout} from "../layout.js";

const wageFrom = `wage_rate_of_pay_from wage_rate_of_pay_from_1 wage_rate_of_pay lca_case_wage_rate_from wage_rate_1
  wage_offer_from wage_offer_from_9089 wage_offered_from_9089 job_opp_wage_from basic_wage_rate_from basic_rate_of_pay`;
const wageTo = `wage_rate_of_pay_to wage_rate_of_pay_to_1 lca_case_wage_rate_to max_rate_1 wage_offer_to
  wage_offer_to_9089 wage_offered_to_9089 job_opp_wage_to basic_wage_rate_to`;
const wageUnit = `wage_unit_of_pay wage_unit_of_pay_1 lca_case_wage_rate_unit rate_per_1 wage_offer_unit_of_pay
  wage_offer_unit_of_pay_9089 wage_offered_unit_of_pay_9089 job_opp_wage_per basic_unit_of_pay per`;

/** Two-digit NAICS prefixes, in the order of the naics-sectors word list. */
const naicsPrefixes = "11 21 22 23 3[1-3] 42 4[45] 4[89] 51 52 53 54 55 56 61 62 71 72 81 92".split(" ");

function sectorOf(code: string): string {
  const sectors = vocabulary("naics-sectors").list("sectors");
  const cases = naicsPrefixes.map(
    (prefix, at) => `when left(${code}, 2) similar to '${prefix}' then ${literal(sectors[at])}`
  );
  return `case ${cases.join(" ")} end`;
}

/** The US Labor Department's disclosures of H-1B, H-2B and PERM filings, whose names change every few years. */
export const visaFilings: Layout = {
  name: "visa filings",
  recognises: (has) =>
    has(`${wageFrom} prevailing_wage`) &&
    has("case_number case_no lca_case_number case_status employer_name lca_case_employer_name"),
  headers: (has) => ({
    job_id: "case_number case_no lca_case_number",
    title: "job_title lca_case_job_title job_info_job_title pw_job_title_9089",
    company: "employer_name lca_case_employer_name emp_business_name name",
    location: "worksite",
    city_name: `worksite_city worksite_city_1 lca_case_workloc1_city work_location_city1 city_1 primary_worksite_city
      job_info_work_city`,
    state: `worksite_state worksite_state_1 lca_case_workloc1_state work_location_state1 state_1 primary_worksite_state
      job_info_work_state`,
    country: "",
    posted_date: "received_date case_submitted lca_case_submit case_received_date submitted_date decision_date",
    updated_date: "decision_date",
    positions: "total_worker_positions total_workers nbr_immigrants total_workers_requested",
    education_required: "minimum_education job_info_education",
    // PERM's REQUIRED_EXPERIENCE is yes or no.
    experience_min: "",
    salary_avg: has(wageFrom) ? "" : "prevailing_wage",
    pay_period: has(wageFrom) ? wageUnit : "pw_unit_of_pay"
  }),
  expressions: (cell) => ({
    // A wage with no top is the wage offered, not the bottom of an open range.
    salary_avg: `regexp_replace(concat_ws(' - ', ${cell(wageFrom)}, ${cell(wageTo)}), '\\s*-[\\s$0.]*(N/A)?$', '')`,
    industry: sectorOf(cell("naics_code naic_code lca_case_naics_code emp_naics naics_us_code naics_2007_us_code")),
    employment_type: `case is_yes(${cell("full_time_position full_time_pos")})
      when true then 'Full-time' when false then 'Part-time' end`
  }),
  constants: {country: "United States", currency: "USD"},
  dateOrder: "month-first",
  officialIndustries: true,
  globalIds: true,
  distinctById: true,
  caveat: (has) => ({
    text:
      "holds visa filings, not advertisements. Each counts as a posting, even if it was denied or withdrawn." +
      (has(wageFrom)
        ? ""
        : " Its only pay is the prevailing wage, the least that may be offered, which counts as quoted.")
  })
};
