import {defineField} from "./field.js";

export const requiredSkills = defineField({
  name: "required_skills",
  input: {
    shortName: "skills",
    holds: "A list.",
    headers: "required_skills skills_name job_skills skills key_skills skills_required skill_list technologies",
    isList: true
  },
  column: {
    type: "VARCHAR[]",
    meaning: "Distinct skill names; empty where none are known.",
    label: "Skills",
    filter: {key: "skill", label: "Skill"},
    // A list waits as small numbers until it is written: sorting millions of lists of text would not fit in memory.
    asEnum: "skills"
  }
});
