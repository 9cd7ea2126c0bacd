import type {TitleWord} from "./title-words.js";

/** A phrase found among a title's words, from `start` up to `end`. */
export interface PhraseMatch<Meaning> {
  meaning: Meaning;
  start: number;
  end: number;
  part: number;
}

interface TrieNode<Meaning> {
  meaning?: Meaning;
  next: Map<string, TrieNode<Meaning>>;
}

/** Builds a trie matcher. A match never crosses a part of the title, and matches nested in longer ones are dropped. */
export function phraseFinder<Meaning>(
  phrases: Iterable<readonly [key: string, meaning: Meaning]>
): (words: TitleWord[]) => PhraseMatch<Meaning>[] {
  const root: TrieNode<Meaning> = {next: new Map()};
  for (const [key, meaning] of phrases) {
    let node = root;
    for (const word of key.split(" ")) {
      if (!node.next.has(word)) node.next.set(word, {next: new Map()});
      node = node.next.get(word)!;
    }
    node.meaning = meaning;
  }

  return (words) => {
    const found: PhraseMatch<Meaning>[] = [];
    words.forEach(({part}, start) => {
      let longest: PhraseMatch<Meaning> | undefined;
      let node: TrieNode<Meaning> | undefined = root;
      for (let at = start; words[at]?.part === part && (node = node.next.get(words[at]!.text)); at++) {
        if (node.meaning !== undefined) longest = {meaning: node.meaning, start, end: at + 1, part};
      }
      if (longest && longest.end > (found.at(-1)?.end ?? 0)) found.push(longest);
    });
    return found;
  };
}
