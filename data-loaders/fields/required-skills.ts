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
    // Skills stay enums until they are written: sorting millions of lists of strings would not fit in memory.
    asEnum: "skills"
  }
});
