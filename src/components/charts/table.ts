import type {Row} from "../../../core/rows.js";
import {exact, headingOf, nameOf, type TableColumn} from "../context/labels.js";
import {profileLink, type PageContext} from "../context/page-context.js";
import {html, type Content, type Markup} from "../markup/markup.js";

function cell(page: PageContext, row: Row, column: TableColumn): Markup {
  const value = row[column.name];
  if (column.plain)
    return html`<td class="${typeof value === "number" && "number"}">${value === null ? "null" : nameOf("", value)}</td>`;
  if (typeof value === "number" || column.format) {
    const raw = typeof value === "number" && Number.isFinite(value) ? value : "";
    return html`<td class="number" data-value="${raw}">${column.content?.(row) || page.format(value, exact(column.format))}</td>`;
  }
  const name = nameOf(column.name, value);
  const href = typeof value === "string" && profileLink(page, column.name, value);
  const content: Content = column.content?.(row) || (href ? html`<a href="${href}">${name}</a>` : name);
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
