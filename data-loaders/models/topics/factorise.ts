import {range} from "d3-array";
import {seededRandom} from "../random.js";
import type {TermWeights} from "./term-weights.js";

/** For each topic, its weight in every text and its weight on every word. Words have unit length or are all zero. */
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
    improve(texts, words, (topic) => timesWords(vectors, topic));
    improve(words, texts, (topic) => timesTexts(vectors, topic, wordCount));
  }
  words.forEach((topic, at) => {
    const length = Math.sqrt(dot(topic, topic));
    words[at] = topic.map((weight) => (length > 0 ? weight / length : 0));
    texts[at] = texts[at]!.map((weight) => weight * length);
  });
  return {texts, words};
}

/** Solves for each topic of `side` in turn, with `other` fixed. `project` multiplies the data by one of `other`. */
function improve(side: Float64Array[], other: Float64Array[], project: (topic: Float64Array) => Float64Array): void {
  side.forEach((own, topic) => {
    const overlaps = other.map((each) => dot(each, other[topic]!));
    if (overlaps[topic] === 0) return;
    const left = project(other[topic]!);
    side.forEach((each, at) => {
      for (let i = 0; i < left.length; i++) left[i]! -= overlaps[at]! * each[i]!;
    });
    for (let i = 0; i < own.length; i++) own[i] = Math.max(0, own[i]! + left[i]! / overlaps[topic]!);
  });
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i]! * b[i]!;
  return sum;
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
