import type {Field} from "./fields.js";
import type {Headers} from "./layout.js";

/**
 * The names that columns usually have, best first. Those of pay also match with a period or a currency in them:
 * `salary_avg` finds `salary_year_avg`, and `salary` finds `Annual Salary (USD)`.
 */
export const usualHeaders: Headers = {
  job_id: `job_id posting_id job_posting_id job_key listing_id vacancy_id requisition_id req_id id uniq_id unique_id
    usajobs_control_number`,
  title: `job_title title position_title business_title posting_title position_name job_name title_raw title_clean
    title_name job_position position designation job_role role vacancy_title job job_title_short`,
  company: `company_name company employer_name employer company_raw company_display_name hiring_organization
    organization_name organization organisation_name organisation hiring_company hiring_agency_name agency_name
    agency`,
  occupation: "occupation occupation_name job_title_short role_family job_family",
  industry: `industry industry_name company_industry job_industry job_industries industries sector job_category
    category_label category`,
  location: `job_location location location_name formatted_location location_display location_display_name
    position_location locations work_location place company_location`,
  city_name: "city_name city job_city location_city town",
  state: "state_name state state_code job_state location_state province",
  country: "country country_name job_country country_code location_country",
  latitude: "latitude lat job_latitude",
  longitude: "longitude lon lng long job_longitude",
  posted_date: `date_posted_parsed posting_date_parsed posted_date date_posted posting_date job_posted_date
    job_posting_date job_posted_at_datetime_utc post_date posted_at posted_on posted posted_time original_listed_time
    listed_time listed_at listed_date date_listed published_at published_date date_published publication_date
    published position_open_date open_date created_at created_date created first_seen job_posted_at date date_time`,
  updated_date: `updated_date updated_at last_updated_timestamp last_updated_date last_updated date_updated
    posting_updated updated modified_at last_modified`,
  collected_date: "collected_date scraped_at scraped_date scrape_date date_scraped crawl_timestamp crawled_at",
  posting_type: "posting_type",
  positions: `positions number_of_positions of_positions num_positions no_of_positions openings total_openings
    number_of_openings vacancies vacancy_count`,
  salary_avg: `salary_estimate salary salary_avg avg_salary average_salary salary_average med_salary median_salary
    salary_median mean_salary salary_single salary_range salary_text job_salary salary_value base_salary_value_value
    base_salary salary_amount salary_formatted formatted_salary job_base_pay_range salary_info salary_avg_estimate
    estimated_salary salary_offered pay pay_range base_pay pay_rate pay_amount compensation wage rate`,
  salary_min: `salary_min min_salary minimum_salary salary_minimum salary_from salary_range_from min_amount
    salary_min_amount job_min_salary salary_low low_salary lower_salary salary_range_min pay_min min_pay minimum_pay
    pay_from pay_low compensation_min min_compensation wage_min min_wage rate_min min_rate base_salary_min_amount
    base_salary_value_min_value salary_min_value salary_lower_limit`,
  salary_max: `salary_max max_salary maximum_salary salary_maximum salary_to salary_range_to max_amount
    salary_max_amount job_max_salary salary_high high_salary upper_salary salary_range_max pay_max max_pay maximum_pay
    pay_to pay_high compensation_max max_compensation wage_max max_wage rate_max max_rate base_salary_max_amount
    base_salary_value_max_value salary_max_value salary_upper_limit`,
  salary_source: "salary_source salary_imputed is_salary_imputed salary_is_imputed is_imputed salary_is_predicted",
  pay_period: `pay_period original_pay_period salary_period job_salary_period salary_frequency pay_frequency interval
    salary_interval pay_interval salary_rate salary_type salary_unit pay_unit pay_basis pay_type rate_type
    base_salary_value_unit_text period`,
  currency: "currency salary_currency job_salary_currency pay_currency currency_code salary_currency_code",
  experience_min: `experience_min min_years_experience min_experience minimum_experience years_experience
    years_of_experience experience_range experience_required required_experience experience_years experience`,
  experience_max: "experience_max max_years_experience max_experience maximum_experience",
  experience_level: `experience_level formatted_experience_level seniority_level job_seniority_level seniority
    job_level career_level level`,
  education_required: `education_required education education_level education_levels_name required_education
    min_education minimum_education education_requirements degree degree_required`,
  employment_type: `employment_type_name employment_type job_employment_type formatted_work_type job_type
    job_schedule_type schedule_type work_schedule contract_time contract_type work_type schedule`,
  remote_type: `remote_type_name remote_type workplace_type workplace_types workplace_types_0 work_from_home_type
    work_setting work_mode work_model work_arrangement location_type job_location_type remote_status is_remote
    job_is_remote remote remote_allowed job_work_from_home work_from_home remote_work work_remote_allowed
    telecommuting remote_ratio`,
  required_skills: "required_skills skills_name job_skills skills key_skills skills_required skill_list technologies",
  description: `requirements job_requirements qualifications minimum_qualifications preferred_skills skills_desc
    description job_description description_text description_html body job_summary job_overview summary snippet`
};

/** Pay read without its currency or period would be wrong unseen, so failing a usual name, any that says so will do. */
export const tellingHeaders: Partial<Record<Field, RegExp>> = {
  currency: /currency(?:code)?$/,
  pay_period: /(?:salary|pay|wage|compensation).*(?:period|frequency|interval)$/
};
