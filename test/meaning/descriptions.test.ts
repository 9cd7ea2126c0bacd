import {expect, test} from "vitest";
import {headsSomething} from "../../data-loaders/parse/experience.js";
import {requirementsIn} from "../../data-loaders/parse/requirements/requirements.js";
import {workplaceInDescription, workplaceInTitle} from "../../data-loaders/parse/workplace.js";

test.each([
  ["Bachelor's degree required, Master's preferred. 3+ years of experience.", "Bachelor's", 3],
  ["Bachelor's degree in Computer Science, Master's degree preferred", "Bachelor's", null],
  ["Bachelor's degree (Master's degree preferred)", "Bachelor's", null],
  ["Bachelor's degree (finance preferred) and 2 years of experience, preferably in retail", "Bachelor's", 2],
  ["Bachelor's degree, preferably in finance, and 2 years of experience", "Bachelor's", 2],
  ["Bachelor's degree in art, design or a related field preferred", null, null],
  ["Education:\nBachelor's (Preferred)\nExperience: 1 year (Required)", null, 1],
  ["Ideally a master's degree. 4 years of experience with SQL, Python a plus.", null, 4],
  ["No college degree needed", null, null],
  ["We pay tuition towards a bachelor's degree", null, null],
  ["Requirements\n2 years of experience\nPreferred Qualifications\nPhD\n", null, 2],
  ["Nice to have:\n8 years of experience\nRequirements:\nHigh school diploma", "High school", null],
  ["Bachelor's degree, or four years of experience in lieu of a degree", "Bachelor's", null],
  ["Five years of experience. A master's degree from a U.S. college may be substituted for one year.", null, 5],
  ["Bachelor's or Master's degree and 3 years of experience", "Bachelor's", 3],
  ["Bachelor's degree and 5 years of experience or Master's degree and 3 years of experience", "Master's", 3],
  ["5 years of experience with a Bachelor's degree, or 3 years with a Master's degree", "Master's", 3],
  ["• Bachelor's degree and 6 years of experience\n• PhD and 1 year of experience", "Doctorate", 1],
  ["Bachelor's degree or 4 years of equivalent experience\n3+ years of experience with SQL", "Bachelor's", 3],
  ["1. A high school diploma and four years of experience; or 2. A bachelor's degree.", "Bachelor's", 0],
  ["A bachelor's degree and one year of experience; or a high school diploma plus any equivalent", "Bachelor's", 1],
  ["A master's degree and 3 years of experience; including 18 months of experience as a manager", "Master's", 3],
  ["Graduation from an accredited law school; plus one year of experience", "Doctorate", 1],
  ["Two and one-half years of experience", null, 2.5],
  ["A bachelor's degree. To be assigned to Level II, you must have two years of experience.", "Bachelor's", null]
])("%j requires %s and %s years", (text, required, low) => expect(requirementsIn(text)).toMatchObject({required, low}));

test.each([
  ["This is a remote position.", "Remote"],
  ["Location: Remote (US)", "Remote"],
  ["Work Location: In person", "On-site"],
  ["This is not a remote position.", "On-site"],
  ["Telework eligible: No", "On-site"],
  ["This role is not fully remote. We work three days a week in the office.", "Hybrid"],
  ["Eligible for remote work up to 2 days per week", "Hybrid"],
  ["A hybrid work schedule, with an on-site gym", "Hybrid"],
  ["You will lead remote teams and make on-site inspections.", null],
  ["Hybrid cloud, remote sensing and remote access tools", null],
  ["Interviews are held in person at the office.", null]
])("a description that says %j is %s", (text, type) => expect(workplaceInDescription(text)).toBe(type));

test.each([
  ["Data EngineerRemote", "Remote"],
  ["Analyst (Hybrid Remote)", "Hybrid"],
  ["Analyst - NO REMOTE", "On-site"],
  ["Remote Sensing Scientist (Hybrid)", "Hybrid"],
  ["Hybrid Vehicle Technician", null]
])("the title %j is %s", (title, type) => expect(workplaceInTitle(title)).toBe(type));

test("only some titles head something", () => {
  const heads = ["Deputy Commissioner", "Chief of Staff to the Mayor", "Head of Data", "General Counsel"];
  const others = [
    "Secretary to Division Chief",
    "Analyst, Office of the Commissioner",
    "Art Director",
    "Director Intern"
  ];
  expect([...heads, ...others, "Principal Administrative Associate"].filter(headsSomething)).toEqual(heads);
});
