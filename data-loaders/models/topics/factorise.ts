import {range} from "d3-array";
import {dot} from "../linear/design.js";
import {seededRandom} from "../random.js";
import type {TermWeights} from "./tf-idf.js";

/** For each topic, its weight in every text and on every word. Each word vector has unit length or is zero. */
export interface Factors {
  texts: Float64Array[];
  words: Float64Array[];
}

const rounds = 20;

/** Non-negative matrix factorisation by hierarchical alternating least squares, from a seeded start. */
export function factorise(vectors: TermWeights[], wordCount: number, topicCount: number): Factors {
  const random = seededRandom();
  const start = (size: number): Float64Array[] =>
    range(topicCount).map(() => Float64Array.from({length: size}, () => random() / Math.sqrt(size)));
  const texts = start(vectors.length);
  const words = start(wordCount);
  for (let round = 0; round < rounds; round++) {
    updateFactor(texts, words, (topic) => timesWords(vectors, topic));
    updateFactor(words, texts, (topic) => timesTexts(vectors, topic, wordCount));
  }
  words.forEach((topic, at) => {
    const length = Math.sqrt(dot(topic, topic));
    words[at] = topic.map((weight) => (length > 0 ? weight / length : 0));
    texts[at] = texts[at]!.map((weight) => weight * length);
  });
  return {texts, words};
}

/** One HALS update of each topic in `side`, with `other` fixed. `project` multiplies the data matrix by a vector. */
function updateFactor(
  side: Float64Array[],
  other: Float64Array[],
  project: (topic: Float64Array) => Float64Array
): void {
  side.forEach((own, topic) => {
    const gramRow = other.map((each) => dot(each, other[topic]!));
    if (gramRow[topic] === 0) return;
    const residual = project(other[topic]!);
    side.forEach((each, at) => {
      for (let i = 0; i < residual.length; i++) residual[i]! -= gramRow[at]! * each[i]!;
    });
    for (let i = 0; i < own.length; i++) own[i] = Math.max(0, own[i]! + residual[i]! / gramRow[topic]!);
  });
}

function timesWords(vectors: TermWeights[], byWord: Float64Array): Float64Array {
  const product = new Float64Array(vectors.length);
  vectors.forEach(({terms, weights}, text) => {
    let sum = 0;
    for (let at = 0; at < terms.length; at++) sum += weights[at]! * byWord[terms[at]!]!;
    product[text] = sum;
  });
  return product;
}

function timesTexts(vectors: TermWeights[], byText: Float64Array, wordCount: number): Float64Array {
  const product = new Float64Array(wordCount);
  vectors.forEach(({terms, weights}, text) => {
    const share = byText[text]!;
    if (share > 0) for (let at = 0; at < terms.length; at++) product[terms[at]!]! += weights[at]! * share;
  });
  return product;
}
