import {defineField} from "./field.js";

export const companySize = defineField({
  name: "company_size",
  column: {
    type: "VARCHAR",
    meaning: "Small, Medium, Large or Unknown, by the company's number of postings.",
    order: ["Small", "Medium", "Large"],
    fromPosting: "ifnull(company_sizes.company_size, 'Unknown')",
    revealedBy: ["company"]
  }
});
