import {findColumn} from "../../../core/columns.js";
import {inWords, isMoney, type FormatName} from "../../../core/format.js";
import type {Row, Value} from "../../../core/rows.js";
import {stateName} from "../../../core/states.js";
import {html, type Content, type Markup} from "../markup/markup.js";
import {profileLink, type PageContext} from "../context/page-context.js";

export interface TableColumn {
  /** The column of the rows. */
  name: string;
  heading?: string;
  format?: FormatName;
  /** Shows values just as they are: no rounding, separators, names or links. */
  plain?: boolean;
  /** For a table that the reader sorts: what stands in the heading's place, and how the rows are sorted now. */
  control?(heading: string): Markup;
  sort?: "ascending" | "descending";
}

const headings: Partial<Record<string, string>> = {
  p10: "10th pct.",
  p25: "25th pct.",
  p75: "75th pct.",
  p90: "90th pct."
};

export function headingOf(page: PageContext, column: string): string {
  return headings[column] ?? findColumn(page.facts.columns, column)?.label ?? inWords(column);
}

/** A value of a column as a reader would say it. */
export function nameOf(column: string, value: Value | undefined): string {
  if (value === null || value === undefined) return "–";
  if (Array.isArray(value)) return value.map((item) => nameOf("", item)).join(", ");
  if (typeof value === "object") return JSON.stringify(value);
  return column === "state" ? stateName(String(value)) : String(value);
}

/** Tables give exact figures where charts round them. */
export function exact(name: FormatName | undefined): FormatName | undefined {
  return isMoney(name) ? "exactMoney" : name;
}

function cell(page: PageContext, row: Row, column: TableColumn): Markup {
  const value = row[column.name];
  if (column.plain)
    return html`<td class="${typeof value === "number" && "number"}">${value === null ? "null" : nameOf("", value)}</td>`;
  if (typeof value === "number" || column.format) {
    const raw = typeof value === "number" && Number.isFinite(value) ? value : "";
    return html`<td class="number" data-value="${raw}">${page.format(value, exact(column.format))}</td>`;
  }
  const name = nameOf(column.name, value);
  const href = typeof value === "string" && profileLink(page, column.name, value);
  const content: Content = href ? html`<a href="${href}">${name}</a>` : name;
  return html`<td class="${name.length <= 14 && "short"}">${content}</td>`;
}

/** Each number keeps its unrounded value, which the CSV download reads. */
export function table(page: PageContext, rows: readonly Row[], columns: readonly TableColumn[], label: string): Markup {
  const head = columns.map((column) => {
    const numeric = column.format || rows.some((row) => typeof row[column.name] === "number");
    const heading = column.heading ?? headingOf(page, column.name);
    const sort = column.sort && html`aria-sort="${column.sort}"`;
    return html`<th scope="col" class="${numeric && "number"}" ${sort}>${column.control?.(heading) ?? heading}</th>`;
  });
  const body = rows.map((row) => html`<tr>${columns.map((column) => cell(page, row, column))}</tr>`);
  return html`<div class="table-scroll" tabindex="0" role="group" aria-label="${label}">
    <table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>`;
}
