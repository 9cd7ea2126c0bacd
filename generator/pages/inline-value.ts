import {choiceHint} from "../../project/suggest.js";
import {sourceOf} from "../../src/components/context/query-source.js";
import {Markup} from "../../src/components/markup/markup.js";

/** `row.name` or `rows[0].name`, unless an operator after it, such as `??`, allows for a missing value. */
const columnRead = /(?<![\w$.])([\w$]+)(?:(?:\?\.)?\[(\d+)\])?\??\.([\w$]+)(?![\w$]|\s*(?:\?|\|\||&&|[!=]=))/g;

/**
 * Throws if a `${…}` in prose reads a column that its query does not give, or would be published as "undefined". After
 * `?.` that is only a warning, as it depends on the data.
 */
export function checkInlineValue(
  value: unknown,
  code: string,
  inputs: Map<string, unknown>,
  warn: (message: string) => void
): void {
  if (value instanceof Markup) return;
  for (const [, name, index, column] of code.matchAll(columnRead)) {
    const input = inputs.get(name!) as Record<string, object> | undefined;
    const row = index ? input?.[index] : input;
    if (!row || Array.isArray(row) || !sourceOf(row) || column! in row) continue;
    throw new Error(`${name} has no column "${column}". ${choiceHint(column!, Object.keys(row))}`);
  }
  if (value !== undefined) return;
  const message = `\${${code}} shows as "undefined". Check its names, or give a fallback, as in \${… ?? "none"}.`;
  if (!code.includes("?.")) throw new Error(message);
  warn(message);
}
