/** Where the postings are, which decides the maps and the words that suit them. */
export interface PlaceFacts {
  /** The country with the most postings; null where none is known. */
  mainCountry: string | null;
}
