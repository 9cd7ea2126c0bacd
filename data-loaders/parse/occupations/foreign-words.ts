import type {Vocabulary} from "../vocabulary.js";
import type {TitleWord} from "./title-words.js";

/** A word of a title in another language. Its `text` is its stem. */
export interface ForeignWord extends TitleWord {
  written: string;
}

const minStemLength = 3;
const longestWord = 40;
/** A run of Han characters, a word in another script, a slash, or a mark that ends a part of the title. */
const tokens = /\p{sc=Han}+|(?:(?!\p{sc=Han})[\p{L}\p{N}&])+(?:\+\+|#)?|\/|([,;:|()[\]【】、–—]|\s-|-\s)/gu;
/** "m/w/d", "H/F". */
const genderInitials = /(?<![\p{L}\p{N}])\p{L}(?: ?[/|] ?\p{L})+(?![\p{L}\p{N}+#])/gu;

function fold(text: string): string {
  return text.toLowerCase().normalize("NFKD").replace(/\p{M}/gu, "").replaceAll("ß", "ss");
}

/**
 * Gives a function that splits a title into stems, by the grammar in a language's job-titles.txt. It drops gender marks
 * and ignored words, and splits compounds and unspaced text into the `phrases` that they hold.
 */
export function wordSplitter(
  lists: Vocabulary,
  phrases: string[],
  isEnglish: (word: string) => boolean
): (title: string) => ForeignWord[] {
  const entries = (section: string): string[] => lists.list(section).flatMap((line) => fold(line).split(", "));
  const stem = stemmer(lists.list("endings").map(fold));
  const ignored = new Set(entries("ignored"));
  const marks = entries("gender marks").join("|") || "(?!)";
  const genderMarks = new RegExp(
    `(?<=\\p{L})(?: ?\\( ?-?(?:${marks}) ?\\)|(?:/-?|[*:·_.-])(?:${marks})(?!\\p{L}))`,
    "gu"
  );
  const listed = new Set(phrases.flatMap((phrase) => fold(phrase).match(tokens) ?? []));
  const pieces = new Set([...phrases.map((phrase) => stem(fold(phrase))), ...ignored]);
  const stems = new Set([...listed].map(stem));
  const shortest = lists.pairs("grammar").find(([rule]) => rule === "shortest piece of a compound")?.[1];

  return (title) => {
    const words: ForeignWord[] = [];
    let part = 0;
    const plain = fold(title).replace(genderInitials, " ").replace(genderMarks, "");
    for (const [written, separator] of plain.matchAll(tokens)) {
      if (separator) part++;
      else if (ignored.has(written)) continue;
      // An English word may share its stem with an unrelated word of the language.
      else if (!listed.has(written) && isEnglish(written)) words.push({text: `en:${written}`, written, part});
      else {
        const text = stem(written);
        const found = shortest && !stems.has(text) ? splitCompound(text, pieces, Number(shortest)) : [];
        if (found.length > 0)
          words.push(
            ...found.filter((piece) => !ignored.has(piece)).map((piece) => ({text: piece, written: piece, part}))
          );
        // Both genders may be written out: "Conducteur / Conductrice de travaux".
        else if (words.at(-1)?.text !== text) words.push({text, written, part});
      }
    }
    return words;
  };
}

/** Applies the longest ending that fits, until none does. A line is `a, b` to strip those, or `c = a, b` to replace them. */
function stemmer(lines: string[]): (word: string) => string {
  const rules = lines
    .flatMap((line) => {
      const [endings, replacement = ""] = line.split(" = ").reverse();
      return endings!.split(", ").map((ending) => ({ending, replacement}));
    })
    .sort((a, b) => b.ending.length - a.ending.length);
  return function stem(word): string {
    if (word.length > longestWord) return word;
    const rule = rules.find(
      ({ending, replacement}) =>
        word.endsWith(ending) && word.length - ending.length + replacement.length >= minStemLength
    );
    return rule ? stem(word.slice(0, -rule.ending.length) + rule.replacement) : word;
  };
}

/** Backward maximum matching, which skips letters that fit no piece. A piece under `shortest` counts only at the start. */
function splitCompound(word: string, pieces: Set<string>, shortest: number): string[] {
  const found: string[] = [];
  for (let end = word.length; end > 0; end--) {
    for (let start = Math.max(0, end - longestWord); start < end; start++) {
      const isLongEnough = end - start >= shortest || (start === 0 && found.length > 0 && end >= minStemLength);
      if (!isLongEnough || !pieces.has(word.slice(start, end))) continue;
      found.unshift(word.slice(start, end));
      end = start + 1;
    }
  }
  return found;
}
