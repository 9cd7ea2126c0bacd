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
