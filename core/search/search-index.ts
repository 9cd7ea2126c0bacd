import type {ProfileKind} from "../facts/navigation.js";
import type {SearchEntry} from "../page-data.js";

export interface IndexEntry extends SearchEntry {
  /** For a profile: the filter that picks its postings. */
  filter?: [key: ProfileKind, value: string];
  /** Aliases, such as an occupation's job titles or a state's code. */
  also?: string[];
}

export interface SearchWords {
  /** For example, ["ml", "machine learning"]. */
  abbreviations: [short: string, words: string][];
  /** Words that name an experience level. */
  levels: [word: string, level: string][];
  /** Words that join the parts of a question, such as "in". */
  fillers: string[];
}

/** The index that the browser fetches when a reader first uses a search field. Its levels are those that postings have. */
export interface SearchIndex extends SearchWords {
  /** Of equal matches, the earlier is listed first. */
  entries: IndexEntry[];
  /** Whether questions about a job go to the page "Your pay". */
  hasPayPage: boolean;
  /** The page that gives pay under any filters, if the site has it. */
  payPage: string | null;
}

/** The words of a text, without case or accents. `C++` and `C#` keep their signs. */
export function wordsOf(text: string): string[] {
  const plain = text.normalize("NFD").replace(/[\u0300-\u036f'’]/g, "");
  return plain.toLowerCase().match(/[\p{L}\p{M}\p{N}+#]+/gu) ?? [];
}
