import {defineField} from "./field.js";

export const softSkills = defineField({
  name: "soft_skills",
  input: {
    holds: "A list of the skills that the source calls soft or common.",
    headers: "common_skills_name soft_skills",
    isList: true
  }
});
