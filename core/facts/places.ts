/** Where the postings are, which decides the maps and the words that suit them. */
export interface PlaceFacts {
  /** The country with the most postings; null where none is known. */
  mainCountry: string | null;
  mainlyUs: boolean;
  /** Of the postings whose country is known, the share outside the main one. */
  abroadShare: number;
  /** Enough lie abroad for a figure that pools countries to mislead. */
  mixedCountries: boolean;
  /** Several US states have postings, and they are a fair part of the whole. */
  comparesStates: boolean;
  comparesCities: boolean;
  /** There are states, cities or countries to compare. */
  comparesPlaces: boolean;
}
