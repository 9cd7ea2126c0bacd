/** Where the postings are, which decides the maps and the words that suit them. */
export interface PlaceFacts {
  /** The country with the most postings; null where none is known. */
  mainCountry: string | null;
  mainlyUs: boolean;
  /** Of the postings whose country is known, the share outside the main one. */
  abroadShare: number;
  /** Enough lie abroad for a figure that pools countries to mislead. */
  mixedCountries: boolean;
  /** So many do that countries are the first thing to compare. */
  manyCountries: boolean;
  /** Several US states have postings, and they are a fair part of the whole. */
  comparesStates: boolean;
  /** Nearly all lie in one US state, which has the quotes for a median. */
  isOneState: boolean;
  comparesCities: boolean;
  /** There are states, cities or countries to compare. */
  comparesPlaces: boolean;
  /** Two or more have the employers and the quotes to be ranked like for like. */
  ranksStates: boolean;
  ranksCities: boolean;
  /** Remote jobs have a place about as often as others do. Otherwise a place's remote share means nothing. */
  placesRemoteWork: boolean;
}
