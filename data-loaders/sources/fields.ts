/** What can be read from a source. A field has the name of the snapshot's column wherever there is one. */
export const fieldNames = [
  "job_id",
  "title",
  "company",
  "occupation",
  "industry",
  "location",
  "city_name",
  "state",
  "country",
  "latitude",
  "longitude",
  "posted_date",
  "updated_date",
  "collected_date",
  "posting_type",
  "positions",
  "salary_avg",
  "salary_min",
  "salary_max",
  "salary_source",
  "pay_period",
  "currency",
  "experience_min",
  "experience_max",
  "experience_level",
  "education_required",
  "degree_score",
  "employment_type",
  "remote_type",
  "required_skills",
  "description"
] as const;

export type Field = (typeof fieldNames)[number];

export const payFields = ["salary_avg", "salary_min", "salary_max"] as const satisfies Field[];
export const dateFields = ["posted_date", "updated_date", "collected_date"] as const satisfies Field[];

export function isPayField(field: Field): boolean {
  return (payFields as readonly Field[]).includes(field);
}

/** Shorter names that the configuration may use. */
export const shortNames = new Map<string, Field>([
  ["id", "job_id"],
  ["city", "city_name"],
  ["salary", "salary_avg"],
  ["experience", "experience_min"],
  ["education", "education_required"],
  ["remote", "remote_type"],
  ["skills", "required_skills"]
]);
