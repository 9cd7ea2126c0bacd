import type {SiteFacts} from "../../core/site-facts.js";
import {choiceHint, suggest} from "../../project/suggest.js";
import {UserError} from "../../project/user-error.js";

/**
 * Keeps the parts of a page that suit the data. Each mark has a line to itself:
 * `<!-- if has COLUMN -->`, `<!-- if varies COLUMN -->` or `<!-- if site FACT -->`, then perhaps `<!-- else -->`, then `<!-- end -->`.
 * Dropped lines become empty, so line numbers hold.
 */
export function applyConditions(markdown: string, file: string, facts: SiteFacts): string {
  const columnNames = facts.columns.map(({name}) => name);
  const open: {holds: boolean; line: number}[] = [];
  const lines = markdown.split("\n").map((text, index) => {
    const line = index + 1;
    const [, test, name, word] = /^<!--\s*(?:if (has|varies|site) (\S+)|(else|end))\s*-->\s*$/.exec(text) ?? [];
    if (test === "site") {
      if (!Object.hasOwn(facts, name!))
        throw new UserError(`${file}:${line}: site has no "${name}". ${choiceHint(name!, Object.keys(facts))}`);
      open.push({line, holds: Boolean(facts[name as keyof SiteFacts])});
    } else if (test) {
      const column = name!;
      if (!columnNames.includes(column)) {
        const nearest = suggest(column, columnNames);
        throw new UserError(
          `${file}:${line}: job_postings has no column "${column}".${nearest ? ` Did you mean "${nearest}"?` : ""}`
        );
      }
      open.push({
        line,
        holds: test === "has" ? !facts.emptyColumns.includes(column) : facts.variedColumns.includes(column)
      });
    } else if (word) {
      const last = open.pop();
      if (!last) throw new UserError(`${file}:${line}: <!-- ${word} --> has no <!-- if … --> before it.`);
      if (word === "else") open.push({...last, holds: !last.holds});
    }
    return test || word || open.some(({holds}) => !holds) ? "" : text;
  });
  if (open[0]) throw new UserError(`${file}:${open[0].line}: this <!-- if … --> has no <!-- end -->.`);
  return lines.join("\n");
}
