import {cleanCompany} from "../parse/names.js";
import {defineField} from "./field.js";
import {scalar} from "./readers.js";

export const company = defineField({
  name: "company",
  input: {
    holds: "The employer's name.",
    headers: `company_name company employer_name employer company_raw company_display_name hiring_organization
      organization_name organization organisation_name organisation hiring_company hiring_agency_name
      agency_name agency`,
    reader: scalar("varchar", ({raw, traits}) =>
      traits.verbatim ? raw : cleanCompany(raw, Boolean(traits.gluedRatings))
    )
  },
  column: {
    type: "VARCHAR",
    meaning: "The employer or agency; Undefined where not given.",
    filter: {key: "company", label: "Employer"},
    whenMissing: "Undefined"
  }
});
