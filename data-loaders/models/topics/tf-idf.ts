import {eng} from "stopword";
import {commonest} from "../commonest.js";

/** One text as a sparse vector of unit length; `terms` are indexes into the vocabulary. */
export interface TermWeights {
  terms: Int32Array;
  weights: Float64Array;
}

const maxWords = 1500;
const minTexts = 5;
/** The maximum document frequency: commoner words do not distinguish texts. */
const maxDocumentFrequency = 0.5;

/** English stop words, and boilerplate common to all job postings. */
const stopWords = new Set([
  ...eng,
  ...`ability able above across applicant applicants apply area below candidate candidates described desired duties
    either equivalent etc excellent experience five following four full good however include includes including its job
    knowledge least may minimum multiple not one per plus position preferred qualifications related remain required
    requirement requirements satisfactory shall six skills strong subsequent three time two upon using when whose will
    within without work working year years`.split(/\s+/)
]);

/** Links and e-mail addresses are left out whole, so that no part of one is published as a word. */
function wordsOf(text: string): string[] {
  const plain = text.toLowerCase().replace(/(?<!\S)\S*(?:@|:\/\/|www\.)\S*|<[^<>]{1,200}>|&\w{2,8};/g, " ");
  return plain.match(/\p{L}[\p{L}+#]{2,29}/gu) ?? [];
}

/** TF-IDF, with the square root of a word's count in a text. */
export function termWeights(texts: string[]): {vocabulary: string[]; vectors: TermWeights[]} {
  const counts = texts.map((text) => {
    const count = new Map<string, number>();
    for (const word of wordsOf(text)) count.set(word, (count.get(word) ?? 0) + 1);
    return count;
  });
  const words = counts.map((count) => [...count.keys()]);
  const kept = commonest(words, minTexts, Infinity)
    .filter(([word, count]) => count <= maxDocumentFrequency * texts.length && !stopWords.has(word))
    .slice(0, maxWords);
  const termOf = new Map(kept.map(([word], term) => [word, term]));
  const idf = kept.map(([, count]) => Math.log(texts.length / count));
  const vectors = words.map((list, text) => {
    const terms = list.map((word) => termOf.get(word)).filter((term) => term !== undefined);
    const weights = terms.map((term) => idf[term]! * Math.sqrt(counts[text]!.get(kept[term]![0])!));
    const length = Math.hypot(...weights);
    return {terms: new Int32Array(terms), weights: new Float64Array(weights.map((weight) => weight / length))};
  });
  return {vocabulary: kept.map(([word]) => word), vectors};
}
