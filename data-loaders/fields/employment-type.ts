import {parseEmploymentType, workplaceIn} from "../parse/categories.js";
import {defineField} from "./field.js";

export const employmentType = defineField({
  name: "employment_type",
  input: {
    holds: "Full-time, Part-time, Contract and so on.",
    headers: `employment_type_name employment_type job_employment_type formatted_work_type job_type
      job_schedule_type schedule_type work_schedule contract_time contract_type work_type schedule`,
    joinsColumns: true,
    reader: {
      columns: {value: "varchar", workplace: "varchar"},
      read: ({text, language}) => ({value: parseEmploymentType(text, language), workplace: workplaceIn(text, language)})
    }
  },
  column: {
    type: "VARCHAR",
    meaning: "Full-time, Part-time, Full- or part-time, Contract, Temporary, Internship, Other or Unknown.",
    filter: {key: "employment", label: "Employment type"},
    whenMissing: "Unknown"
  }
});
