import type {Spelling} from "./dictionary.js";
import {vocabulary} from "../vocabulary.js";

export interface SkillMention {
  spelling: Spelling;
  start: number;
  end: number;
}

const conjunction = vocabulary("skill-context").list("conjunctions").join(" ").replaceAll(" ", "|");
const listGap = new RegExp(`^[\\s,/&()、，]*(?:(?:${conjunction})[\\s,(]*)?(?:(?:MS|Microsoft) )?$`, "i");
/** Russian, Chinese, Japanese or Korean text, in which a Latin word is a name. */
const otherScript = /^ ?[\u0400-\u04ff\u3000-\ud7af\uff00-\uffef]/;
/** The rest of a form's question and its answer: "Is a bilingual applicant needed? No". */
const answeredNo = /[^.?:\n]{0,60}[?:]\s*N[oO] *(?:$|[\r\n.;])/y;
const endsItem = /^ *(?:$|[\r\n\t,;:/()•&]|\.(?!\w)|(?:and|or|etc|skills?|is|are|preferred|required|a plus)\b| [-–*])/i;
/** What may follow a product's name: lower-case prose, a version number, or another Office program. */
const afterProduct = /^ +(?:[a-z\d ]|Excel|Word|Power|Outlook)/;
const toolBefore = new RegExp(`${vocabulary("skill-context").source("before a tool")} +$`, "i");
const toolAfter = /^ (?:programm(?:ing|er)|develop(?:er|ment)|scripting|scripts|databases?|framework)\b/i;
const skillAfter = /^ (?:skills?|abilit(?:y|ies))\b/i;
const verbAfter = /^ (?:at|in|as|to|under|when|within|quickly|calmly)\b/;
const opensSentence = /(?:^|[.!?:;•*\n-])\s*$/;
const address = /:\/\/|www\.|\w@\w|\w\.(?:com|org|gov|edu)\b/;

const contextLength = 30;

/** Keeps the mentions that really are skills, judged by each spelling's `Ambiguity` and the surrounding words. */
export function confirmMentions(text: string, mentions: SkillMention[]): SkillMention[] {
  const meant = mentions.map((mention) => standsAlone(text, mention));
  const confirms = (from: number, to: number): boolean => {
    const [neighbour, candidate] = [mentions[from]!, mentions[to]!];
    if (neighbour.spelling.isTool !== candidate.spelling.isTool) return false;
    // Two correctly capitalised tools confirm each other: "Word and Access".
    if (!meant[from] && ![neighbour, candidate].every((each) => isToolByCase(text, each))) return false;
    const [first, second] = from < to ? [neighbour, candidate] : [candidate, neighbour];
    const isAdjacent = second.start - first.end < contextLength && listGap.test(text.slice(first.end, second.start));
    return isAdjacent && isListItem(text, candidate);
  };
  for (let index = 1; index < mentions.length; index++) meant[index] ||= confirms(index - 1, index);
  for (let index = mentions.length - 2; index >= 0; index--) meant[index] ||= confirms(index + 1, index);
  return mentions.filter((mention, index) => meant[index] && !isInUrl(text, mention) && !isAnsweredNo(text, mention));
}

const before = (text: string, {start}: SkillMention): string => text.slice(Math.max(0, start - contextLength), start);
const after = (text: string, {end}: SkillMention): string => text.slice(end, end + contextLength);

function matchesCase(text: string, {spelling, start, end}: SkillMention): boolean {
  const written = text.slice(start, end);
  return written === spelling.text || written === spelling.text.toUpperCase();
}

function isToolByCase(text: string, mention: SkillMention): boolean {
  return mention.spelling.isTool && mention.end - mention.start > 1 && matchesCase(text, mention);
}

function standsAlone(text: string, mention: SkillMention): boolean {
  const {ambiguity, isTool} = mention.spelling;
  if (ambiguity === "none") return true;
  const [left, right] = [before(text, mention), after(text, mention)];
  if (ambiguity === "asWritten" && matchesCase(text, mention)) {
    return !(verbAfter.test(right.toLowerCase()) && (opensSentence.test(left) || /\bto $/i.test(left)));
  }
  if (!isTool) return skillAfter.test(right);
  if (mention.end - mention.start > 1 && otherScript.test(right)) return true;
  if (ambiguity === "asWritten") {
    // A lower-case ".net" directly after a word is a domain name.
    if (text[mention.start] === ".") return !/\w$/.test(left);
    return toolBefore.test(left) || skillAfter.test(right);
  }
  if (!matchesCase(text, mention)) return false;
  return toolAfter.test(right) || (toolBefore.test(left) && isListItem(text, mention));
}

/** Rules out "access to data", "Access Control", "Go-live", and the "c" of an outline. */
function isListItem(text: string, mention: SkillMention): boolean {
  const right = after(text, mention);
  const hasCapitals = matchesCase(text, mention);
  if (mention.end - mention.start === 1 && !hasCapitals && /^[.)]/.test(right)) return false;
  if (mention.end - mention.start === 1 && text[mention.start - 1] === "(" && right[0] === ")") return false;
  return (
    endsItem.test(right) ||
    otherScript.test(right) ||
    (mention.spelling.isTool && hasCapitals && afterProduct.test(right))
  );
}

function isAnsweredNo(text: string, {end}: SkillMention): boolean {
  answeredNo.lastIndex = end;
  return answeredNo.test(text);
}

function isInUrl(text: string, mention: SkillMention): boolean {
  const neighbours = text.charAt(mention.start - 1) + text.charAt(mention.end);
  if (!/[./@]/.test(neighbours)) return false;
  const left = /\S*$/.exec(text.slice(Math.max(0, mention.start - 3 * contextLength), mention.start))![0];
  return address.test(`${left}x${/^\S*/.exec(after(text, mention))![0]}`);
}
