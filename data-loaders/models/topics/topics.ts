import {readFile} from "node:fs/promises";
import {greatest, range, sum} from "d3-array";
import {counted} from "../../../core/format.js";
import type {Topics} from "../../../core/models.js";
import type {Database} from "../../database/database.js";
import {parquetFile} from "../../database/file-literal.js";
import {groupName, groupOfPay} from "../posting-groups.js";
import {Unavailable} from "../unavailable.js";
import {factorise} from "./factorise.js";
import {termWeights} from "./tf-idf.js";

const maxTopics = 10;
const textsPerTopic = 15;
const wordsPerTopic = 3;
const wordsShown = 25;

/** `file` is Parquet with two columns: job_id, then the text. */
export async function topics(db: Database, file: string, minQuotes: number): Promise<Topics | Unavailable> {
  await db.run(`create or replace temp view model_requirements(job_id, text) as from ${parquetFile(file)}`);
  const rows = await db.rows<{text: string; pay: number | null}>(
    await readFile(new URL("texts.sql", import.meta.url), "utf8")
  );
  // Deduplicate the texts, or one that is posted many times would become a topic of its own.
  const texts = [...new Set(rows.map(({text}) => text))];
  const {vocabulary, vectors} = termWeights(texts);
  const count = Math.floor(Math.min(maxTopics, texts.length / textsPerTopic, vocabulary.length / wordsPerTopic));
  if (count < 2) {
    return new Unavailable(
      `There is too little requirement text for topics: ${counted(texts.length, "different text")}, ` +
        `with ${counted(vocabulary.length, "telling word")} in common.`
    );
  }
  const factors = factorise(vectors, vocabulary.length, count);
  const strongest = new Map(
    texts.map((text, at) => {
      const topic = greatest(range(count), (each) => factors.texts[each]![at])!;
      return [text, factors.texts[topic]![at]! > 0 ? topic : null];
    })
  );
  const groups = factors.words.flatMap((weights, topic) => {
    const pay = rows.filter(({text}) => strongest.get(text) === topic).map((row) => row.pay);
    if (pay.length === 0) return [];
    const words = leadingWords(vocabulary, weights);
    const name = groupName(words.map(({word}) => word));
    return [{name, ...groupOfPay(pay, minQuotes), words}];
  });
  const postings = sum(groups, (group) => group.postings);
  const withShares = groups.map((group) => ({...group, share: group.postings / postings}));
  return {postings, groups: withShares.sort((a, b) => b.postings - a.postings)};
}

function leadingWords(vocabulary: string[], weights: Float64Array): {word: string; weight: number}[] {
  const top = Math.max(...weights);
  return vocabulary
    .map((word, term) => ({word, weight: weights[term]! / top}))
    .filter(({weight}) => weight >= 0.01)
    .sort((a, b) => b.weight - a.weight)
    .slice(0, wordsShown);
}
