/** A `sql` tagged template. `strings` is the literal text around its interpolations. */
export interface SqlTemplate {
  strings: string[];
  /** Whether an interpolation calls a function, and so may produce a SQL fragment instead of a value. */
  hasCalls: boolean;
}

/** An executable part of a page: a fenced block or an inline `${…}`. */
export interface PageCell {
  id: string;
  /** The source transpiled to JavaScript. */
  code: string;
  /** The original source. */
  text: string;
  line: number;
  isSql: boolean;
  isInline: boolean;
  isExpression: boolean;
  /** Whether it has imports or uses a browser-only global. */
  needsBrowser: boolean;
  reads: string[];
  declares: string[];
  templates: SqlTemplate[];
}

export interface SourcePage {
  /** Relative to the site root, without extension: "salary", "profiles/index". */
  path: string;
  /** The name used in error messages: "src/salary.md". */
  file: string;
  markdown: string;
}

/** A table that a page's front matter attaches. */
export interface AttachedTable {
  name: string;
  /** The file name in the front matter. */
  source: string;
  line: number;
  /** The absolute path of the file, or of its data loader's output. */
  file: string;
}

export interface ParsedPage extends SourcePage {
  title: string;
  description: string;
  cells: PageCell[];
  /** Whether it has the filter bar. */
  isFiltered: boolean;
  tables: AttachedTable[];
  /** The paths of the pages that its prose links to. */
  links: string[];
  warnings: string[];
}

export interface FrameworkSettings {
  projectRoot: string;
  /** A working copy of the project's `src/`. */
  root: string;
  out: string;
  title: string;
  base: string;
  /** The names that the chart library exports. */
  components: string[];
}

/** The number of the first line that contains `text`, or 1. */
export function lineOf({markdown}: SourcePage, text: string): number {
  return markdown.slice(0, Math.max(0, markdown.indexOf(text))).split("\n").length;
}
