import {vocabulary} from "./vocabulary.js";

const words = vocabulary("boards");
const domainEnding = /(?:\.(?:com?|org|net|gov|edu|ac|io|ai|jobs|[a-z]{2}))+$/i;

function keyOf(name: string): string {
  return name
    .replace(domainEnding, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

const knownBoards = new Map(
  ["boards", "also employers", "public"].flatMap((section) => words.list(section)).map((name) => [keyOf(name), name])
);
const publicBoards = new Set(words.list("public"));

export interface Board {
  value: string;
  /** Whether it is surely a board: a known one, one written after "via", or a domain name. */
  is_plain: boolean;
  /** Whether it is a public-sector board, whose employers share pay scales. */
  is_public: boolean;
}

/** "via Dice.com" is Dice, and "Atlanta, GA - Geebo" is Geebo. From a list, takes the first known board. */
export function parseBoard(text: string): Board | undefined {
  const name = text.replace(/^via /i, "");
  const parts = (/^\[.*\]$/.test(name) ? name.slice(1, -1).split(",") : name.split(/ [-–|] /).reverse())
    .map((part) => part.replace(/^[\s"']*(?:https?:\/\/)?(?:www\.)?|[^\p{L}\p{N})]+$/giu, ""))
    .map((part) => part.replace(/^([\w.-]+\.[a-z]{2,})\/.*/i, "$1"))
    .filter(Boolean);
  const listed = parts.map(listedBoard).find(Boolean);
  const value = listed ?? parts[0];
  if (!value) return undefined;
  return {
    value,
    is_plain: Boolean(listed) || name !== text || (!value.includes(" ") && domainEnding.test(value)),
    is_public: publicBoards.has(value) || /\.(?:gov|mil|nhs)\b/i.test(value)
  };
}

/** Looks up a known board, also by its local editions: uk.indeed.com, Built In NYC, BeBee India. */
function listedBoard(name: string): string | undefined {
  const host = name.replace(domainEnding, "").split(".").at(-1)!;
  const [first, second] = name.split(" ");
  const edition = /^(?:talent|google|reed|get)$/i.test(first!) ? [] : [`${first} ${second}`, first!];
  return [name, host, ...edition].map((each) => knownBoards.get(keyOf(each))).find(Boolean);
}
