import {firstMatch, vocabulary} from "./vocabulary.js";

const keyOf = (name: string): string => name.toLowerCase().replace(/&|\band\b|\W/g, "");

const naicsSectors = new Set(vocabulary("naics-sectors").list("sectors").map(keyOf));

const categories = vocabulary("job-categories").source("NYC");
const joined = new RegExp(`^(${categories})(?= ${categories})`);

/** The first of several job categories that are joined by spaces. Any other name stays as it is. */
export function firstCategory(name: string): string {
  return joined.exec(name)?.[1] ?? name;
}

const groups = vocabulary("industries").rules;

/** Groups a free-text industry by whole words. A NAICS sector, and a name that fits no group, stay as they are. */
export function groupIndustry(name: string): string {
  return naicsSectors.has(keyOf(name)) ? name : (firstMatch(name, groups) ?? name);
}
