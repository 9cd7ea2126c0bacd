import {defineField} from "./field.js";

export const companySizeBasis = defineField({
  name: "company_size_basis",
  input: {holds: "With `postings`, the row's company size is ignored.", headers: "company_size_basis"},
  column: {
    type: "VARCHAR",
    meaning: "What company_size measures, the same in every row: staff or postings.",
    fromPosting: "if(getvariable('sizeIsStaff'), 'staff', 'postings')"
  }
});
