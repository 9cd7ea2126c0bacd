import {firstMatch, vocabulary} from "./vocabulary.js";

const titles = vocabulary("titles");
const aiWords = new RegExp(`(?<![\\p{L}\\p{N}])${titles.source("AI")}(?![\\p{L}\\p{N}])`, "iu");

/** By whole words: "Retail", "Maintenance" and "HTML" name no AI. */
export function isAiTitle(title: string): boolean {
  return aiWords.test(title.replaceAll("_", " "));
}

const families = vocabulary("role-families").rules;
const rank = new RegExp(`^(?:${titles.source("rank")}\\W*)+| (?:i{1,3}|iv|\\d)$`, "gi");

/** A title's role family; failing that, the title without its rank and whatever follows a dash, comma or bracket. */
export function roleFamily(title: string): string {
  return (
    firstMatch(title, families) ??
    (title
      .split(/ [-–—|] |, | ?\(/)[0]!
      .replace(rank, "")
      .trim() ||
      title)
  );
}
