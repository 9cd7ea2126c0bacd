import type {Column} from "../../core/columns.js";
import {placeOf} from "../../core/sql-text.js";

const endsItem = /^\s*($|[,;]|(as|from|asc|desc|order|having|limit)\b)/i;
const opensAggregate = /\b(avg|count|max|mean|median|min|sum|quantile\w*|pay_summary)\s*\(\s*(distinct\s+)?$/i;

/**
 * Whether the interpolation after `strings[index]` is a whole select, group-by or order-by item, or an aggregate's
 * argument.
 */
function standsForColumn(strings: readonly string[], index: number): boolean {
  const before = strings.slice(0, index + 1).join("?");
  if (placeOf(strings, index)) return false;
  if (opensAggregate.test(before)) return /^\s*[,)]/.test(strings[index + 1]!);
  let clause = before.split(/\b(?:select(?:\s+distinct)?|by)\b/i).at(-1)!;
  while (/\([^()]*\)/.test(clause)) clause = clause.replace(/\([^()]*\)/g, "?");
  return !/[([]/.test(clause) && /(^|,)\s*$/.test(clause) && endsItem.test(strings[index + 1]!);
}

/**
 * Catches `select ${by}` where `by` holds a column's name: it is valid SQL, but selects a string literal. It is allowed
 * if the query also uses the value elsewhere, as the literal may then be intended.
 */
export function refuseColumnAsText(strings: readonly string[], values: unknown[], columns: Column[]): void {
  const meant = columns.find(
    ({name}) => values.includes(name) && values.every((value, i) => value !== name || standsForColumn(strings, i))
  );
  if (meant) {
    throw new Error(
      `\${…} gives the text '${meant.name}' here, not the column ${meant.name}. ` +
        'To choose a column, put it in double quotes: "${…}". To keep the text, put it in single quotes.'
    );
  }
}
