import type {TitleWord} from "./title-words.js";

/** A phrase found among a title's words, from `start` up to `end`. */
export interface Found<Meaning> {
  meaning: Meaning;
  start: number;
  end: number;
  part: number;
}

interface Branch<Meaning> {
  meaning?: Meaning;
  next: Map<string, Branch<Meaning>>;
}

/** Builds a trie matcher. A match never crosses a part of the title, and matches nested in longer ones are dropped. */
export function phraseFinder<Meaning>(
  phrases: Iterable<readonly [key: string, meaning: Meaning]>
): (words: TitleWord[]) => Found<Meaning>[] {
  const root: Branch<Meaning> = {next: new Map()};
  for (const [key, meaning] of phrases) {
    let branch = root;
    for (const word of key.split(" ")) {
      if (!branch.next.has(word)) branch.next.set(word, {next: new Map()});
      branch = branch.next.get(word)!;
    }
    branch.meaning = meaning;
  }

  return (words) => {
    const found: Found<Meaning>[] = [];
    words.forEach(({part}, start) => {
      let longest: Found<Meaning> | undefined;
      let branch: Branch<Meaning> | undefined = root;
      for (let at = start; words[at]?.part === part && (branch = branch.next.get(words[at]!.text)); at++) {
        if (branch.meaning !== undefined) longest = {meaning: branch.meaning, start, end: at + 1, part};
      }
      if (longest && longest.end > (found.at(-1)?.end ?? 0)) found.push(longest);
    });
    return found;
  };
}
