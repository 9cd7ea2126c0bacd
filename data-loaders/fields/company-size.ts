import {parseCompanySize} from "../parse/company-size.js";
import {defineField} from "./field.js";

export const companySize = defineField({
  name: "company_size",
  input: {
    holds: "The employer's staff: a number, a range, or Small, Medium or Large.",
    headers: `company_employee_count employee_count company_num_employees company_employees_label company_employees
      number_of_employees num_employees company_size employer_size employees size`,
    reader: {columns: {staff: "double", size: "varchar"}, read: ({text}) => parseCompanySize(text)}
  },
  column: {
    type: "VARCHAR",
    meaning: "Small, Medium, Large or Unknown, by staff or else by number of postings: see company_size_basis.",
    order: ["Small", "Medium", "Large"],
    fromPosting: "ifnull(company_sizes.company_size, 'Unknown')",
    revealedBy: ["company"]
  }
});
