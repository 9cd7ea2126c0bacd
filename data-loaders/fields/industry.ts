import {firstCategory, groupIndustry} from "../parse/industry.js";
import {defineField} from "./field.js";
import {nameIn, scalar} from "./readers.js";

export const industry = defineField({
  name: "industry",
  input: {
    holds: "The industry's name. A mapped one is not grouped further.",
    headers: `industry industry_name company_industry job_industry job_industries industries sector job_category
      category_label category`,
    reader: scalar("varchar", (cell) => {
      if (cell.traits.verbatim) return nameIn(cell);
      return (cell.traits.officialIndustries ? firstCategory : groupIndustry)(nameIn(cell));
    })
  },
  column: {
    type: "VARCHAR",
    meaning: "The industry or job category; Unknown where not given.",
    filter: {key: "industry", label: "Industry"},
    whenMissing: "Unknown"
  }
});
