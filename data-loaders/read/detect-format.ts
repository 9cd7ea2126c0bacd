import {headOf, wideEncoding} from "./decode-text.js";

export type Format = "csv" | "json" | "parquet" | "xls" | "zip" | "gzip" | "empty";

export interface Unsupported {
  kind: string;
  remedy: string;
  /** Whether it may hold postings, so that skipping it silently could lose data. */
  tabular: boolean;
}

export const saveAs = "Open it in a spreadsheet and save it as .xlsx or CSV.";
const exportAs = "Export the postings as CSV, Parquet, JSON or .xlsx.";
const unpack = "Unpack it, or pack it with zip or gzip.";

/** File signatures (magic bytes), matched against the start of the file as Latin-1. */
const signatures: [RegExp, Unsupported][] = [
  [
    /^(7z\xbc\xaf|Rar!|BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd)/,
    {kind: "a 7z, rar, bzip2, xz or zstd archive", remedy: unpack, tabular: true}
  ],
  [/^.{257}ustar/s, {kind: "a tar archive", remedy: unpack, tabular: true}],
  [/^(SQLite format|ARROW1|.{8}DUCK)/s, {kind: "an SQLite, DuckDB or Arrow file", remedy: exportAs, tabular: true}],
  [/^version https:\/\/git-lfs/, {kind: "a Git LFS pointer, not the data", remedy: "Run git lfs pull.", tabular: true}],
  [/^%PDF-/, {kind: "a PDF", remedy: exportAs, tabular: false}],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)/i, {kind: "a web page or XML", remedy: exportAs, tabular: false}]
];

export const numbersWorkbook: Unsupported = {kind: "a Numbers workbook", remedy: saveAs, tabular: true};
export const officeDocument: Unsupported = {kind: "a document or a slide show", remedy: exportAs, tabular: false};

/** Detects a file's format from its content. The extension is ignored, as exports are often misnamed. */
export async function detectFormat(path: string): Promise<Format | Unsupported> {
  const head = await headOf(path, 4096);
  const bytes = head.toString("latin1");
  if (head.length === 0) return "empty";
  const known = signatures.find(([pattern]) => pattern.test(bytes));
  if (known) return known[1];
  if (bytes.startsWith("\xd0\xcf\x11\xe0\xa1\xb1")) return "xls";
  if (bytes.startsWith("PAR1")) return "parquet";
  if (bytes.startsWith("PK\x03\x04") || bytes.startsWith("PK\x05\x06")) return "zip";
  if (bytes.startsWith("\x1f\x8b")) return "gzip";
  const controls = head.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  if (!wideEncoding(head) && controls > Math.max(2, head.length / 50)) {
    return {kind: "not a text file or a table", remedy: exportAs, tabular: false};
  }
  const text = bytes.replaceAll("\0", "").replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?(\s|\/\/.*|```.*)*/, "");
  // A CSV header may start with a bracket too: [Job Title],[Pay].
  return /^(\{\s*["'}/]|\[\s*([{["/]|\]\s*$))/.test(text) ? "json" : "csv";
}
