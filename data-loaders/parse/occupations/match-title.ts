import type {HeadNoun, Occupation, OccupationList, WorkField} from "./occupation-list.js";
import {phraseFinder, type PhraseMatch} from "./phrases.js";
import {isProfession} from "./soc-code.js";
import type {TitleWord} from "./title-words.js";

/**
 * Gives a function that finds a title's head noun, and the nearest field that the list pairs with it. A title with no
 * known head ("Payroll Wizard") is read as a specialist's.
 */
export function titleMatcher(list: OccupationList): (words: TitleWord[]) => Occupation | null {
  const findHeads = phraseFinder(list.heads);
  const findFields = phraseFinder(list.fields);
  const specialist = list.heads.get("specialist")!;

  return (words) => {
    const fields = findFields(words);
    // Ignore a head noun inside a field's name, such as "server" in "SQL Server".
    const heads = findHeads(words).filter((head) => !fields.some((field) => isInside(head, field)));
    let fallback: Occupation | undefined;
    for (const head of likeliestFirst(heads, words)) {
      const occupation = withField(head, fields);
      if (occupation) return occupation;
      if (head.meaning.alone && !isGeneric(head.meaning)) return head.meaning.alone;
      fallback ??= head.meaning.alone;
    }
    const narrow = fields.filter(({meaning}) => !meaning.isBroad);
    return fallback ?? withField({meaning: specialist, start: 0, end: 0, part: 0}, narrow);
  };
}

function isInside(inner: PhraseMatch<unknown>, outer: PhraseMatch<unknown>): boolean {
  return outer.start <= inner.start && inner.end <= outer.end && outer.end - outer.start > inner.end - inner.start;
}

/** Whether a head is generic, as "Manager" and "Associate" are, so that another head in the title may be better. */
function isGeneric({alone, isVague}: HeadNoun): boolean {
  return isVague || Boolean(alone?.name.endsWith("(other)"));
}

/**
 * The head of an English noun phrase is its last noun, and a title's first phrase is the job. Vague heads come last where
 * they only give a rank: "Associate, Data Engineer", "Data Analyst Intern".
 */
function likeliestFirst(heads: PhraseMatch<HeadNoun>[], words: TitleWord[]): PhraseMatch<HeadNoun>[] {
  if (heads.length < 2) return heads;
  let phrase = 0;
  const ranked = heads.map((head, index) => {
    const previous = heads[index - 1];
    const follows = previous?.part === head.part;
    const touches = follows && previous.end >= head.start;
    const endsPhrase =
      follows && !touches && (isFullTitle(previous) || /^(?:and|of|in)$/.test(words[previous.end]!.text));
    if (!follows || endsPhrase) phrase++;
    const standsAlone = words[head.start - 1]?.part !== head.part && words[head.end]?.part !== head.part;
    const isGrade = standsAlone && head.meaning.byField.length > 1 && isGeneric(head.meaning);
    const isRank = isGrade || (head.meaning.isVague && (touches || words[head.start - 1]?.part !== head.part));
    return {head, phrase, isRank};
  });
  return ranked
    .sort((a, b) => Number(a.isRank) - Number(b.isRank) || a.phrase - b.phrase || b.head.end - a.head.end)
    .map(({head}) => head);
}

/** A head of several words is a full title, which later words only qualify: "Data Engineer Oracle Developer". */
function isFullTitle({start, end, meaning}: PhraseMatch<HeadNoun>): boolean {
  return end - start > 1 && !meaning.isVague;
}

/** The occupation for a head and its best field: narrow before broad, then in the same part, then nearest before it. */
function withField(head: PhraseMatch<HeadNoun>, fields: PhraseMatch<WorkField>[]): Occupation | null {
  let best: Occupation | null = null;
  let minCost = Infinity;
  for (const field of fields) {
    if (field.end > head.start && field.end <= head.end) continue;
    const tier = (field.meaning.isBroad ? 2 : 0) + (field.part === head.part ? 0 : 1);
    const distance = field.end <= head.start ? head.start - field.end : 20 + field.start - head.end;
    head.meaning.byField.forEach((occupations, inheritanceDepth) => {
      const cost = tier * 10_000 + inheritanceDepth * 1000 + distance;
      const key = cost < minCost && field.meaning.keys.find((each) => occupations.has(each));
      if (!key) return;
      const {name, code} = occupations.get(key)!;
      // A "Tax Clerk" is grouped with accountants, but does not have their code.
      const isOutside = head.meaning.isSupport && inheritanceDepth > 0 && code !== null && isProfession(code);
      [best, minCost] = [{name, code: isOutside ? null : code}, cost];
    });
  }
  return best;
}
