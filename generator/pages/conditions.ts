import type {SiteFacts} from "../../core/site-facts.js";
import {choiceHint, suggest} from "../../project/suggest.js";
import {UserError} from "../../project/user-error.js";

/** It must begin with a test, so that a comment which only begins with "if" is not taken for a mark. */
const conditionPattern = /(?:not )?(?:has|varies|site) \S+(?: (?:and|or) .*?)?/;
const mark = new RegExp(String.raw`^<!--\s*(?:(if|else if) (${conditionPattern.source})|(else|end))\s*-->\s*$`);

/** An `if` that has not reached its `end`. */
interface OpenIf {
  line: number;
  /** Whether the current branch is kept. */
  isKept: boolean;
  /** Whether the current branch or an earlier one is. */
  isDecided: boolean;
}

function passes(test: string, where: string, facts: SiteFacts): boolean {
  const [, not, kind, name = ""] = /^(not )?(has|varies|site) (\S+)$/.exec(test) ?? [];
  if (!kind) throw new UserError(`${where}: "${test}" is no test. Write "has COLUMN", "varies COLUMN" or "site FACT".`);
  if (not) return !passes(`${kind} ${name}`, where, facts);
  if (kind === "site") {
    if (Object.hasOwn(facts, name)) return Boolean(facts[name as keyof SiteFacts]);
    throw new UserError(`${where}: site has no "${name}". ${choiceHint(name, Object.keys(facts))}`);
  }
  const columnNames = facts.columns.map((column) => column.name);
  if (!columnNames.includes(name)) {
    const nearest = suggest(name, columnNames);
    throw new UserError(
      `${where}: job_postings has no column "${name}".${nearest ? ` Did you mean "${nearest}"?` : ""}`
    );
  }
  return kind === "has" ? !facts.emptyColumns.includes(name) : facts.variedColumns.includes(name);
}

/** Tests joined by `and` and `or`, where `and` binds tighter. Every test is run, so that a misspelt one fails on any data. */
function holds(condition: string, where: string, facts: SiteFacts): boolean {
  const results = condition.split(" or ").map((all) => all.split(" and ").map((test) => passes(test, where, facts)));
  return results.some((all) => all.every(Boolean));
}

/**
 * Keeps the parts of a page that suit the data. Each mark has a line to itself: `<!-- if … -->`, any number of
 * `<!-- else if … -->`, perhaps `<!-- else -->`, then `<!-- end -->`. Dropped lines become empty, so line numbers hold.
 */
export function applyConditions(markdown: string, file: string, facts: SiteFacts): string {
  const open: OpenIf[] = [];
  const lines = markdown.split("\n").map((text, index) => {
    const line = index + 1;
    const [, opening, condition, word = opening] = mark.exec(text) ?? [];
    if (!word) return open.every(({isKept}) => isKept) ? text : "";
    const last = word === "if" ? {line, isDecided: false} : open.pop();
    if (!last) throw new UserError(`${file}:${line}: <!-- ${word} --> has no <!-- if … --> before it.`);
    const isKept = (!condition || holds(condition, `${file}:${line}`, facts)) && !last.isDecided;
    if (word !== "end") open.push({line: last.line, isKept, isDecided: last.isDecided || isKept});
    return "";
  });
  if (open[0]) throw new UserError(`${file}:${open[0].line}: this <!-- if … --> has no <!-- end -->.`);
  return lines.join("\n");
}
