import {vocabulary} from "./vocabulary.js";

const titles = vocabulary("titles");
const aiWords = new RegExp(`(?<![\\p{L}\\p{N}])${titles.source("AI")}(?![\\p{L}\\p{N}])`, "iu");

/** Matches whole words only, so that "Retail" and "HTML" do not count as AI and ML. */
export function isAiTitle(title: string): boolean {
  return aiWords.test(title.replaceAll("_", " "));
}

const rank = new RegExp(`^(?:${titles.source("rank")}\\W*)+| (?:i{1,3}|iv|\\d)$`, "gi");

/**
 * Names the occupation of a title that no list has: the title without its rank and whatever follows a dash, comma or
 * bracket. One word keeps what follows its comma, since "Coordinator" is not an occupation.
 */
export function bareTitle(title: string): string {
  const [first = "", second] = title
    .split(/ [-–—|] | ?\(/)[0]!
    .split(", ")
    .map((part) => part.replace(rank, "").trim());
  return (first && second && !first.includes(" ") ? `${first}, ${second}` : first) || title;
}
