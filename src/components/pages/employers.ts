import type {Row} from "../../../core/rows.js";
import {dataTable} from "../charts/data-table.js";
import {missingColumns} from "../figure/basis.js";
import type {Markup} from "../markup/markup.js";
import type {Tile} from "../text/tiles.js";
import type {PageContext} from "../page-context.js";

export function employerTiles(
  page: PageContext,
  {employers, positions}: {employers: number; positions: number | null}
): Tile[] {
  const noCompany = missingColumns(page, (column) => column === "company");
  const noPositions = missingColumns(page, (column) => column === "positions");
  return [
    {
      metric: "employers",
      label: "Employers",
      value: noCompany ? null : employers,
      format: "count",
      detail: noCompany ?? "Named in these postings"
    },
    {
      metric: "positions",
      label: "Positions",
      value: positions,
      format: "count",
      detail: noPositions ?? "A posting that gives no number counts as one"
    }
  ];
}

export function bestPaidPostings(page: PageContext, rows: Row[]): Markup {
  const [first] = rows;
  return dataTable(page, rows, {
    title: "Each employer's best-paid posting",
    finding:
      first &&
      `${first.title ?? "A posting"} at ${first.company} pays most: ${page.format(first.pay, "exactDollars")}.`,
    columns: [
      {name: "company", heading: "Employer"},
      {name: "title"},
      {name: "pay", format: "dollars"},
      {name: "quoted", heading: "Best of", format: "count"}
    ],
    count: "quoted",
    pay: true,
    note: "Each row is one posting's quoted pay, never an imputed one, and not what the employer usually pays. Up to 100 employers are listed."
  });
}
