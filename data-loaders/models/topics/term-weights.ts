import {eng} from "stopword";
import {commonest} from "../commonest.js";

/** One text as a sparse vector of unit length; `terms` are places in the vocabulary. */
export interface TermWeights {
  terms: Int32Array;
  weights: Float64Array;
}

const maxWords = 1500;
const minTexts = 5;
/** A word in more than this share of texts tells none of them apart. */
const maxShare = 0.5;

/** English function words, and what every posting says whatever the job. */
const stopWords = new Set([
  ...eng,
  ...`ability able above applicant applicants apply candidate candidates described desired equivalent etc excellent
    experience following four full good include includes including job knowledge least may minimum not one plus position
    preferred qualifications related required requirement requirements satisfactory shall six skills strong three time two
    five using upon will within without work working year years its either each per least however
    been when whose able`.split(/\s+/)
]);

/** Links and e-mail addresses are left out whole, so that no part of one is published as a word. */
function wordsOf(text: string): string[] {
  const plain = text.toLowerCase().replace(/(?<!\S)\S*(?:@|:\/\/|www\.)\S*|<[^<>]{1,200}>|&\w{2,8};/g, " ");
  return plain.match(/\p{L}[\p{L}+#]{2,29}/gu) ?? [];
}

/** TF-IDF, counting a word once a text. */
export function termWeights(texts: string[]): {vocabulary: string[]; vectors: TermWeights[]} {
  const words = texts.map((text) => [...new Set(wordsOf(text))]);
  const kept = commonest(words, minTexts, Infinity)
    .filter(([word, count]) => count <= maxShare * texts.length && !stopWords.has(word))
    .slice(0, maxWords);
  const termOf = new Map(kept.map(([word], term) => [word, term]));
  const rarity = kept.map(([, count]) => Math.log(texts.length / count));
  const vectors = words.map((list) => {
    const terms = list.map((word) => termOf.get(word)).filter((term) => term !== undefined);
    const weights = terms.map((term) => rarity[term]!);
    const length = Math.hypot(...weights);
    return {terms: new Int32Array(terms), weights: new Float64Array(weights.map((weight) => weight / length))};
  });
  return {vocabulary: kept.map(([word]) => word), vectors};
}
