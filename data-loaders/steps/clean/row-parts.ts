import {identifier} from "../../../core/sql-text.js";
import {inputsOf, type Field} from "../../fields/field.js";

/** The template parts of rows.sql: the select list, and a join for each `<field>_cells` table that it uses. */
export function rowParts(fields: readonly Field[], absent: string[]): Record<"values" | "cells", string> {
  const values = fields
    .flatMap(({name, input, column}) => {
      const value = column?.fromRow ?? (column && input?.reader && !column.fromPosting && `${name}_cells.value`);
      return value ? `${value} as ${identifier(name)}` : [];
    })
    .concat("updated_date_cells.instant as updated_at")
    .join(",\n  ");
  const cells = inputsOf(fields)
    .map(({name}) => ({name, table: `${name}_cells`}))
    .filter(({table}) => new RegExp(`\\b${table}\\.`).test(values))
    .map(({name, table}) => {
      // A hash join takes milliseconds to set up, even with an empty table.
      const matches = absent.includes(name)
        ? "false"
        : `${table}.source = s.source and ${table}.raw = s.${identifier(name)}`;
      return `left join ${table} on ${matches}`;
    });
  return {values, cells: cells.join("\n")};
}
