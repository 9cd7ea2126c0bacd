import type {ProfileKind} from "../facts/navigation.js";
import type {SearchEntry} from "../page-data.js";

export interface IndexEntry extends SearchEntry {
  /** For a profile: the filter that picks its postings. */
  filter?: [key: ProfileKind, value: string];
  /** What else it goes by: an occupation's job titles, a state's code. */
  also?: string[];
}

/** What the browser fetches at a reader's first key. */
export interface SearchIndex {
  /** Of equal matches, the earlier is listed first. */
  entries: IndexEntry[];
  /** What each stands for: "ml" for "machine learning". */
  abbreviations: [short: string, words: string][];
  /** The level that a word names, of those that the postings have. */
  levels: [word: string, level: string][];
  /** Words that join the parts of a question, such as "in". */
  fillers: string[];
  /** The page that gives pay under any filters, if the site has it. */
  payPage: string | null;
}

/** The words of a text, without case or accents. `C++` and `C#` keep their signs. */
export function wordsOf(text: string): string[] {
  return (
    text
      .normalize("NFD")
      .replace(/[\u0300-\u036f'’]/g, "")
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}+#]+/gu) ?? []
  );
}
