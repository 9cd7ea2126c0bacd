import type {PageContext} from "./page-context.js";

const takesArticle = /^(?:United|Netherlands|Philippines|Bahamas|Gambia|Maldives|Isle|District of)|Republic|Islands$/;

/** A country's or a region's name as it stands inside a sentence: "the United Kingdom", "India". */
export function inCountry(name: string): string {
  return takesArticle.test(name) ? `the ${name}` : name;
}

export function homeCountry({facts}: PageContext): string {
  return inCountry(facts.mainCountry ?? "");
}
