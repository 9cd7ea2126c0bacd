import {edit} from "./edit-output.js";
import {escapeComments} from "./sql-templates.js";

/** The subset of markdown-it's types that the plugin uses. */
interface Token {
  type: string;
  tag: string;
  info: string;
  content: string;
  children: Token[] | null;
}

type Rule = (
  tokens: Token[],
  index: number,
  options: unknown,
  context: {code: {id: string}[]},
  self: unknown
) => string;

interface MarkdownIt {
  core: {ruler: {push(name: string, rule: (state: {tokens: Token[]}) => void): void}};
  renderer: {rules: Record<"fence" | "placeholder", Rule>};
}

/** A cell's source. If Framework could not parse it, `id` is null and `error` has the reason. */
export interface CellSource {
  id: string | null;
  text: string;
  isSql: boolean;
  isInline: boolean;
  error?: string;
}

let written: CellSource[] = [];

/** Runs `parse`, and returns its result with the cells that the plugin saw meanwhile. */
export function collectCells<T>(parse: () => T): [T, CellSource[]] {
  written = [];
  return [parse(), written];
}

/**
 * A markdown-it plugin that wraps each cell in a `.cell` element. The build fills it with prerendered HTML, and the
 * browser dims it while it updates.
 */
export function markCells(md: MarkdownIt): MarkdownIt {
  const alone = new WeakSet<Token>();

  // A `<figure>` is invalid inside `<p>`, so a paragraph that holds only a `${…}` becomes a `<div>`.
  md.core.ruler.push("cells_alone", ({tokens}) => {
    tokens.forEach((token, i) => {
      const children = tokens[i + 1]?.children;
      if (token.type !== "paragraph_open" || children?.length !== 1 || children[0]!.type !== "placeholder") return;
      token.tag = tokens[i + 2]!.tag = "div";
      alone.add(children[0]!);
    });
  });

  for (const kind of ["fence", "placeholder"] as const) {
    const render = md.renderer.rules[kind];
    md.renderer.rules[kind] = (tokens, index, options, context, self) => {
      const token = tokens[index]!;
      const before = context.code.length;
      const text = token.content;
      if (/^\s*sql\b/.test(token.info)) token.content = escapeComments(text);
      const rendered = render(tokens, index, options, context, self);
      // A block that is echoed shows its comments as they were written.
      const html = token.content === text ? rendered : rendered.replaceAll("\\${", "${");
      const id = context.code[before]?.id ?? null;
      const error = id ? undefined : /observablehq--error"[^>]*>(.*?)<\//s.exec(html)?.[1];
      if (id || error) written.push({id, text, isSql: token.info === "sql", isInline: kind === "placeholder", error});
      if (!id) return html;
      const tag = kind === "fence" || alone.has(token) ? "div" : "span";
      const cell = `<${tag} class="cell"><!--:${id}:--></${tag}>`;
      return kind === "fence" ? edit(html, /^<div.*?<\/div>/, () => cell) : cell;
    };
  }
  return md;
}
