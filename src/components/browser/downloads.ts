import {toCsv} from "../../../core/csv.js";
import type {Row} from "../../../core/rows.js";
import {delegate, save} from "./dom.js";
import {figurePng, figureSvg} from "./figure-image.js";

/** Starts with a byte-order mark, without which Excel garbles accents. */
export function csvFile(rows: Row[], columns: string[]): Blob {
  return new Blob(["\ufeff", toCsv(rows, columns)], {type: "text/csv"});
}

/** The figure's table, with its numbers unrounded. */
function figureCsv(figure: HTMLElement): Blob {
  const [head, ...body] = figure.querySelector("table")!.rows;
  const columns = [...head!.cells].map((cell) => cell.textContent.trim());
  const valueOf = ({dataset, textContent}: HTMLElement): string | number | null =>
    dataset.value === undefined ? textContent : dataset.value === "" ? null : Number(dataset.value);
  const rows = body.map((row) => Object.fromEntries([...row.cells].map((cell, i) => [columns[i]!, valueOf(cell)])));
  return csvFile(rows, columns);
}

export function startDownloads(): void {
  const writers = {csv: figureCsv, svg: figureSvg, png: figurePng};
  delegate("click", "button[data-print]", () => print());
  delegate("click", "figure button[data-download]", async (button) => {
    const figure = button.closest("figure")!;
    const kind = button.dataset.download as keyof typeof writers;
    save(`${figure.id}.${kind}`, await writers[kind](figure));
  });
}
