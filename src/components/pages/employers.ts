import {format} from "../../../core/format.js";
import type {Row} from "../../../core/rows.js";
import {dataTable} from "../charts/data-table.js";
import {missingColumns} from "../figure/basis.js";
import type {Markup} from "../markup/markup.js";
import type {Tile} from "../text/tiles.js";

export function employerTiles({employers, positions}: {employers: number; positions: number | null}): Tile[] {
  const noCompany = missingColumns((column) => column === "company");
  const noPositions = missingColumns((column) => column === "positions");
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

export function bestPaidPostings(rows: Row[]): Markup {
  const [first] = rows;
  return dataTable(rows, {
    title: "Each employer's best-paid posting",
    finding:
      first && `${first.title ?? "A posting"} at ${first.company} pays most: ${format(first.pay, "exactDollars")}.`,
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
