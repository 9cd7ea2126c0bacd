import {literal} from "../../../core/sql-text.js";
import type {Layout} from "../layout.js";

/** Appointments with an end: temporary, term, detail, temporary promotion, seasonal, summer and intermittent. */
const temporaryOfferings = ["15318", "15319", "15320", "15321", "15322", "15323", "15522"];

/** The USAJOBS search API. Of several places, series or schedules, the first is read. */
export const usaJobs: Layout = {
  name: "USAJOBS",
  recognises: (has) => has("position_title") && has("position_remuneration"),
  headers: () => ({
    company: "organization_name department_name",
    location: "position_location position_location_display",
    industry: "job_category",
    posted_date: "publication_start_date position_start_date",
    description: `qualification_summary user_area_details_job_summary user_area_details_major_duties
      user_area_details_education user_area_details_requirements`
  }),
  expressions(cell) {
    const [schedule, offering] = [cell("position_schedule"), cell("position_offering_type")];
    return {
      job_id: `coalesce(nullif(regexp_extract(${cell("position_uri")}, '/(\\d+)/?$', 1), ''), ${cell("position_id")})`,
      positions: `try_cast(${cell("user_area_details_total_openings")} as integer)::varchar`,
      // PW is piece work, not a week, and SY a school year.
      salary_avg: `${cell("position_remuneration")}
        .regexp_replace('\\bPW\\b', 'piece work', 'g').regexp_replace('\\bSY\\b', 'year', 'g')`,
      // Prefer the schedule's code: its name is often blank, or free text.
      employment_type: `case
        when value_in(${offering}, 'Code') = '15328' then 'Internship'
        when list_contains([${temporaryOfferings.map(literal)}], value_in(${offering}, 'Code')) then 'Temporary'
        else case value_in(${schedule}, 'Code')
          when '1' then 'Full-time' when '2' then 'Part-time' when '4' then 'Intermittent' when '5' then 'Part-time'
          else label(${schedule}) end
      end`,
      // Telework eligibility does not make a job remote or hybrid.
      remote_type: `case
        when is_yes(${cell("user_area_details_remote_indicator")}) then 'Remote'
        when not is_yes(${cell("user_area_details_telework_eligible")}) then 'On-site'
      end`
    };
  },
  combines: ["company"],
  constants: {currency: "USD"},
  officialIndustries: true,
  globalIds: true,
  distinctById: true
};
