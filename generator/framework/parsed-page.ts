/** A piece of a page that runs: a fenced block or a `${…}`. */
export interface Cell {
  id: string;
  /** As JavaScript. */
  code: string;
  /** As written, and the line of the file on which that starts. */
  text: string;
  line: number;
  isSql: boolean;
  isInline: boolean;
  isExpression: boolean;
  /** It imports, or names a global that only a browser has. */
  needsBrowser: boolean;
  reads: string[];
  declares: string[];
}

export interface SourcePage {
  /** From the site's root, with no ending: "salary", "profiles/index". */
  path: string;
  /** As messages name it: "src/salary.md". */
  file: string;
  markdown: string;
}

export interface ParsedPage extends SourcePage {
  title: string;
  description: string;
  cells: Cell[];
  /** Whether it has the filter bar. */
  isFiltered: boolean;
}

/** What the build tells Framework's process. */
export interface FrameworkJob {
  root: string;
  output: string;
  title: string;
  base: string;
  pages: SourcePage[];
  /** The names of the chart library. */
  components: string[];
}

export type FrameworkMessage = {pages: ParsedPage[]} | {built: true; warnings: string[]} | {error: string};
