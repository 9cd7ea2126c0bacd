import type {Spelling} from "./dictionary.js";
import {vocabulary} from "../vocabulary.js";

export interface Mention {
  spelling: Spelling;
  start: number;
  end: number;
}

const listGap = /^[\s,/&()]*(?:(?:and\/or|and|or)[\s,(]+)?(?:(?:MS|Microsoft) )?$/i;
const endsItem = /^ *(?:$|[\r\n\t,;:/()•&]|\.(?!\w)|(?:and|or|etc|skills?|is|are|preferred|required|a plus)\b| [-–*])/i;
/** What may follow a product's name: lower-case prose, a version number, or another Office program. */
const goesOn = /^ +(?:[a-z\d ]|Excel|Word|Power|Outlook)/;
const toolBefore = new RegExp(`${vocabulary("skill-context").source("before a tool")} +$`, "i");
const toolAfter = /^ (?:programm(?:ing|er)|develop(?:er|ment)|scripting|scripts|databases?|framework)\b/i;
const skillAfter = /^ (?:skills?|abilit(?:y|ies))\b/i;
const verbAfter = /^ (?:at|in|as|to|under|when|within|quickly|calmly)\b/;
const opensSentence = /(?:^|[.!?:;•*\n-])\s*$/;
const address = /:\/\/|www\.|\w@\w|\w\.(?:com|org|gov|edu)\b/;

/** How many characters of context are read on each side of a mention. */
const reach = 30;

/** Keeps the mentions that really are skills, judged by each spelling's `Ambiguity` and the surrounding words. */
export function meantAsSkills(text: string, mentions: Mention[]): Mention[] {
  const meant = mentions.map((mention) => standsAlone(text, mention));
  const vouches = (from: number, to: number): boolean => {
    const [voucher, doubted] = [mentions[from]!, mentions[to]!];
    if (voucher.spelling.isTool !== doubted.spelling.isTool) return false;
    // Two correctly capitalised tools confirm each other: "Word and Access".
    if (!meant[from] && ![voucher, doubted].every((each) => isToolByCase(text, each))) return false;
    const [first, second] = from < to ? [voucher, doubted] : [doubted, voucher];
    return (
      second.start - first.end < reach && listGap.test(text.slice(first.end, second.start)) && isListItem(text, doubted)
    );
  };
  for (let index = 1; index < mentions.length; index++) meant[index] ||= vouches(index - 1, index);
  for (let index = mentions.length - 2; index >= 0; index--) meant[index] ||= vouches(index + 1, index);
  return mentions.filter((mention, index) => meant[index] && !isInAddress(text, mention));
}

const before = (text: string, {start}: Mention): string => text.slice(Math.max(0, start - reach), start);
const after = (text: string, {end}: Mention): string => text.slice(end, end + reach);

function hasItsCapitals(text: string, {spelling, start, end}: Mention): boolean {
  const written = text.slice(start, end);
  return written === spelling.text || written === spelling.text.toUpperCase();
}

function isToolByCase(text: string, mention: Mention): boolean {
  return mention.spelling.isTool && mention.end - mention.start > 1 && hasItsCapitals(text, mention);
}

function standsAlone(text: string, mention: Mention): boolean {
  const {care, isTool} = mention.spelling;
  if (care === "none") return true;
  const [left, right] = [before(text, mention), after(text, mention)];
  if (care === "asWritten" && hasItsCapitals(text, mention)) {
    return !(verbAfter.test(right.toLowerCase()) && (opensSentence.test(left) || /\bto $/i.test(left)));
  }
  if (!isTool) return skillAfter.test(right);
  if (care === "asWritten") {
    // A lower-case ".net" directly after a word is a domain name.
    if (text[mention.start] === ".") return !/\w$/.test(left);
    return toolBefore.test(left) || skillAfter.test(right);
  }
  if (!hasItsCapitals(text, mention)) return false;
  return toolAfter.test(right) || (toolBefore.test(left) && isListItem(text, mention));
}

/** Rules out "access to data", "Access Control", "Go-live", and the "c" of an outline. */
function isListItem(text: string, mention: Mention): boolean {
  const right = after(text, mention);
  const hasCapitals = hasItsCapitals(text, mention);
  if (mention.end - mention.start === 1 && !hasCapitals && /^[.)]/.test(right)) return false;
  if (mention.end - mention.start === 1 && text[mention.start - 1] === "(" && right[0] === ")") return false;
  return endsItem.test(right) || (mention.spelling.isTool && hasCapitals && goesOn.test(right));
}

function isInAddress(text: string, mention: Mention): boolean {
  const neighbours = text.charAt(mention.start - 1) + text.charAt(mention.end);
  if (!/[./@]/.test(neighbours)) return false;
  const left = /\S*$/.exec(text.slice(Math.max(0, mention.start - 3 * reach), mention.start))![0];
  return address.test(`${left}x${/^\S*/.exec(after(text, mention))![0]}`);
}
