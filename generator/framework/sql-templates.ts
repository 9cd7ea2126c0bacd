import type {SqlTemplate} from "./parsed-page.js";

/** As much of a syntax tree as is read here. */
interface Node {
  type?: string;
  tag?: {name?: string};
  quasi?: {quasis: {value: {cooked: string}}[]; expressions: Node[]};
}

function nodesIn(node: unknown): Node[] {
  return node && typeof node === "object" ? [node, ...Object.values(node).flatMap(nodesIn)] : [];
}

/** The queries that a cell asks, whether it is a `sql` block or code that uses the tag. */
export function sqlTemplates(body: object): SqlTemplate[] {
  return nodesIn(body)
    .filter(({type, tag}) => type === "TaggedTemplateExpression" && tag?.name === "sql")
    .map(({quasi}) => ({
      strings: quasi!.quasis.map(({value}) => value.cooked),
      hasCalls: nodesIn(quasi!.expressions).some(({type}) => type === "CallExpression")
    }));
}
