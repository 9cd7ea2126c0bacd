import {distance} from "fastest-levenshtein";

/** The known word that was probably meant, whatever its case or punctuation; undefined where none is close. */
export function suggest(word: string, known: readonly string[]): string | undefined {
  const typed = letters(word);
  const ranked = known
    .map((candidate) => ({candidate, edits: distance(typed, letters(candidate))}))
    .sort((a, b) => a.edits - b.edits);
  const allowedEdits = typed.length < 4 ? 1 : Math.max(2, Math.floor(typed.length / 3));
  const close = ranked.find(({edits}) => edits <= allowedEdits);
  return (close ?? ranked.find(({candidate}) => overlaps(typed, letters(candidate))))?.candidate;
}

/** What to say of a word that is none of those known. */
export function choiceHint(word: string, known: readonly string[]): string {
  const meant = suggest(word, known);
  return meant ? `Did you mean "${meant}"?` : `Choose from: ${known.join(", ")}.`;
}

function letters(word: string): string {
  return word.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

function overlaps(a: string, b: string): boolean {
  return Math.min(a.length, b.length) >= 3 && (a.includes(b) || b.includes(a));
}
