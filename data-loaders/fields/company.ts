import {cleanCompany} from "../parse/names.js";
import {namesStaffing} from "../parse/staffing.js";
import {defineField} from "./field.js";

export const company = defineField({
  name: "company",
  input: {
    holds: "The employer's name.",
    headers: `company_name company employer_name employer company_raw company_display_name hiring_organization
      organization_name organization organisation_name organisation hiring_company hiring_agency_name
      agency_name agency`,
    reader: {
      columns: {value: "varchar", names_staffing: "boolean"},
      read({raw, traits}) {
        const value = traits.verbatim ? raw : cleanCompany(raw, Boolean(traits.gluedRatings));
        return value === null ? null : {value, names_staffing: namesStaffing(value)};
      }
    }
  },
  column: {
    type: "VARCHAR",
    meaning: "The employer or agency, under one name; Undefined where not given or anonymous.",
    filter: {key: "company", label: "Employer"},
    whenMissing: "Undefined",
    // The board may be the employer's own careers site, which names it.
    revealedBy: ["board"]
  }
});
