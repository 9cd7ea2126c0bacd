import {parseLevel} from "../parse/experience.js";
import {defineField} from "./field.js";
import {scalar} from "./readers.js";

export const experienceLevel = defineField({
  name: "experience_level",
  input: {
    holds: "A level in words, used where there are no years.",
    headers: `experience_level formatted_experience_level seniority_level job_seniority_level seniority job_level
      career_level level`,
    reader: scalar(
      "varchar",
      ({text, language}) => (/^not applicable$/i.test(text) ? undefined : parseLevel(text, language)),
      "a level of experience"
    )
  },
  column: {
    type: "VARCHAR",
    meaning: "Entry, Mid, Senior, Principal (which includes directors) or Unknown.",
    order: ["Entry", "Mid", "Senior", "Principal"],
    filter: {key: "experience", label: "Experience"},
    // The stated level. derived.sql overrides it where years of experience are known.
    // LinkedIn's "Mid-Senior" spans two levels, so a senior title settles it.
    fromRow: `if(
      title_cells.level in ('Senior', 'Principal') and regexp_matches(concat(s.experience_level, s.experience_min), '(?i)mid[\\W_]+senior'),
      title_cells.level,
      coalesce(experience_level_cells.value, experience_min_cells.level, title_cells.level)
    )`,
    whenMissing: "Unknown",
    revealedBy: ["experience_years"]
  }
});
