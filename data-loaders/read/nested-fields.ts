import {identifier} from "../../core/sql-text.js";
import {inSequence} from "../parse/vocabulary.js";
import type {RawTable} from "./raw-table.js";
import type {HeaderScore} from "./reading.js";

const plainField = inSequence(
  "i",
  /^.*(?:location|address|salary|pay|compensation)\w*\./,
  /(?!(?:id|name|type|title|url|description)$)([^.]+)$/
);

/**
 * Reconciles columns of JSON objects (`objects`) with their flattened fields (`pay.min`). `location.city` gets the
 * alias `city` if only that name is known. An object whose fields are known columns is set to null, so that its JSON
 * text is not parsed as a salary or a place.
 */
export function withNestedFields(table: RawTable, objects: Set<string>, headerScore: HeaderScore): RawTable {
  if (!table.columns.some((column) => column.includes("."))) return table;
  const columns = [...table.columns];
  const cells = table.columns.map((column) => {
    const name = identifier(column);
    const others = table.columns.filter((other) => !other.startsWith(`${column}.`));
    const isCovered = objects.has(column) && headerScore(table.columns) > headerScore(others);
    return isCovered ? `case when not starts_with(${name}, '{') then ${name} end as ${name}` : name;
  });
  for (const column of table.columns) {
    const alias = plainField.exec(column)?.[1];
    if (!alias || columns.some((name) => name.toLowerCase() === alias.toLowerCase())) continue;
    if (headerScore([...columns, alias]) <= headerScore(columns)) continue;
    columns.push(alias);
    cells.push(`${identifier(column)} as ${identifier(alias)}`);
  }
  return {...table, columns, relation: `(select ${cells.join(", ")} from ${table.relation})`};
}

/** An object with one of these keys is replaced by that key's value: `{"id": 7, "name": "Acme"}` is "Acme". */
export const labelKeys = ["display_name", "displayName", "name", "label", "nom", "nome", "nombre", "libelle"];
