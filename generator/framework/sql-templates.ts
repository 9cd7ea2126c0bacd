import {placeOf} from "../../core/sql-text.js";
import type {SqlTemplate} from "./parsed-page.js";

/** The subset of an ESTree node used here. */
interface Node {
  type?: string;
  tag?: {name?: string};
  quasi?: {quasis: {value: {cooked: string}}[]; expressions: Node[]};
}

function nodesIn(node: unknown): Node[] {
  return node && typeof node === "object" ? [node, ...Object.values(node).flatMap(nodesIn)] : [];
}

/** Finds the `sql` tagged templates in a cell's syntax tree. A `sql` block is transpiled to one. */
export function sqlTemplates(body: object): SqlTemplate[] {
  return nodesIn(body)
    .filter(({type, tag}) => type === "TaggedTemplateExpression" && tag?.name === "sql")
    .map(({quasi}) => ({
      strings: quasi!.quasis.map(({value}) => value.cooked),
      hasCalls: nodesIn(quasi!.expressions).some(({type}) => type === "CallExpression")
    }));
}

/** The `$` of an unescaped `${`. Its group is the braces that follow, if they close. */
const placeholder = /(?<!\\)\$(?=(\{(?:[^{}]|\{[^{}]*\})*\})|\{)/g;

/** Escapes each `${` in a `sql` block's comments, which Framework would otherwise run as JavaScript. */
export function escapeComments(sql: string): string {
  const strings: string[] = [];
  let from = 0;
  return sql.replace(placeholder, (dollar, braces: string | undefined, at: number) => {
    if (at < from) return dollar;
    const place = placeOf([...strings, sql.slice(from, at)], strings.length);
    if (place === "line" || place === "block") return "\\$";
    strings.push(sql.slice(from, at));
    from = at + 1 + (braces?.length ?? 0);
    return dollar;
  });
}
