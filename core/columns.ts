/** The columns of `job_postings`, in order: one row a posting. */
export const columns = {
  job_id: {type: "VARCHAR", meaning: "Identifies the posting; unique."},
  title: {type: "VARCHAR", meaning: "The job title."},
  company: {type: "VARCHAR", meaning: "The employer or agency; Undefined where not given."},
  occupation: {type: "VARCHAR", meaning: "The role family."},
  industry: {type: "VARCHAR", meaning: "The industry or job category; Unknown where not given."},
  city_name: {type: "VARCHAR", meaning: "The city without its state, or Remote, or Unknown."},
  state: {type: "VARCHAR", meaning: "US postal code; null abroad or where not known."},
  country: {type: "VARCHAR", meaning: "The country's English name, such as United States; Unknown where not known."},
  latitude: {type: "DOUBLE", meaning: "Of the city."},
  longitude: {type: "DOUBLE", meaning: "Of the city."},
  posted_date: {type: "DATE", meaning: "The day it was posted."},
  posting_age_days: {type: "INTEGER", meaning: "Days before the newest posting in the data."},
  posting_type: {type: "VARCHAR", meaning: "Internal, External, Internal/External or Unknown."},
  positions: {type: "INTEGER", meaning: "Openings in the posting; 1 where not given."},
  salary_min: {type: "DOUBLE", meaning: "Bottom of the quoted range, in US dollars a year."},
  salary_max: {type: "DOUBLE", meaning: "Top of the quoted range, in US dollars a year."},
  salary_avg: {type: "DOUBLE", meaning: "Quoted pay in US dollars a year; null where no valid pay is quoted."},
  salary_avg_imputed: {type: "DOUBLE", meaning: "Quoted pay, or else the median of similar postings."},
  salary_source: {type: "VARCHAR", meaning: "quoted or imputed; null where the data has nothing to impute from."},
  imputation_level: {type: "INTEGER", meaning: "Which group, 1 (narrowest) to 6, gave the imputed pay."},
  pay_period: {type: "VARCHAR", meaning: "What the pay was quoted for: hour, day, week, biweek, month or year."},
  experience_min: {type: "DOUBLE", meaning: "Fewest years of experience asked for."},
  experience_max: {type: "DOUBLE", meaning: "Most years of experience asked for."},
  experience_years: {type: "DOUBLE", meaning: "Years of experience, with gaps filled by the median."},
  experience_level: {type: "VARCHAR", meaning: "Entry, Mid, Senior, Principal or Unknown."},
  education_required: {
    type: "VARCHAR",
    meaning: "Lowest level accepted: High school, Associate, Bachelor's, Master's, Doctorate or Unknown."
  },
  degree_score: {type: "INTEGER", meaning: "Highest degree named: doctorate 5, master's 4, bachelor's 3, other 1."},
  is_degree_req: {type: "BOOLEAN", meaning: "Whether the lowest level accepted is a bachelor's degree or higher."},
  employment_type: {
    type: "VARCHAR",
    meaning: "Full-time, Part-time, Full- or part-time, Contract, Temporary, Internship, Other or Unknown."
  },
  remote_type: {type: "VARCHAR", meaning: "Remote, Hybrid, On-site or Unknown."},
  remote_allowed: {type: "BOOLEAN", meaning: "True for Remote and Hybrid."},
  ai_related: {type: "BOOLEAN", meaning: "Whether the title names AI, machine learning or data science."},
  company_size: {type: "VARCHAR", meaning: "Small, Medium, Large or Unknown, by the company's number of postings."},
  required_skills: {type: "VARCHAR[]", meaning: "Distinct skill names; empty where none are known."}
} as const;

export type ColumnName = keyof typeof columns;

export const columnNames = Object.keys(columns) as [ColumnName, ...ColumnName[]];

/** Stand-ins for a missing category or company. They are counted, but never ranked. */
export const placeholders: readonly string[] = ["Unknown", "Undefined"];
