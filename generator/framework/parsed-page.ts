/** A query as it is written: the text around each `${…}`. */
export interface SqlTemplate {
  strings: string[];
  /** A `${…}` calls a function, and so may give a piece of SQL rather than a value. */
  hasCalls: boolean;
}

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
  templates: SqlTemplate[];
}

export interface SourcePage {
  /** From the site's root, with no ending: "salary", "profiles/index". */
  path: string;
  /** As messages name it: "src/salary.md". */
  file: string;
  markdown: string;
}

/** A table that a page's front matter attaches. */
export interface AttachedTable {
  name: string;
  /** As written, and the line that it is on. */
  source: string;
  line: number;
  /** Where its rows are, after any data loader has run. */
  file: string;
}

export interface ParsedPage extends SourcePage {
  title: string;
  description: string;
  cells: Cell[];
  /** Whether it has the filter bar. */
  isFiltered: boolean;
  tables: AttachedTable[];
  /** The paths of the pages that its prose links to. */
  links: string[];
  warnings: string[];
}

/** What the build tells Framework's process. */
export interface FrameworkSettings {
  projectRoot: string;
  /** A working copy of the project's `src/`. */
  root: string;
  out: string;
  title: string;
  base: string;
  /** The names of the chart library. */
  components: string[];
}

/** The first line of a page that holds this text. */
export function lineOf({markdown}: SourcePage, text: string): number {
  return markdown.slice(0, Math.max(0, markdown.indexOf(text))).split("\n").length;
}
