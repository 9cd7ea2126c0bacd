import {distance} from "fastest-levenshtein";

/** The closest known word by edit distance, else by substring, ignoring case and punctuation; undefined if none is close. */
export function suggest(word: string, known: readonly string[]): string | undefined {
  const typed = normalize(word);
  const ranked = known
    .map((candidate) => ({candidate, edits: distance(typed, normalize(candidate))}))
    .sort((a, b) => a.edits - b.edits);
  const allowedEdits = typed.length < 4 ? 1 : Math.max(2, Math.floor(typed.length / 3));
  const close = ranked.find(({edits}) => edits <= allowedEdits);
  return (close ?? ranked.find(({candidate}) => eitherContains(typed, normalize(candidate))))?.candidate;
}

/** Advice for an unknown word: "Did you mean …?", or else the list of choices. */
export function choiceHint(word: string, known: readonly string[]): string {
  const meant = suggest(word, known);
  return meant ? `Did you mean "${meant}"?` : `Choose from: ${known.join(", ")}.`;
}

function normalize(word: string): string {
  return word.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

function eitherContains(a: string, b: string): boolean {
  return Math.min(a.length, b.length) >= 3 && (a.includes(b) || b.includes(a));
}
