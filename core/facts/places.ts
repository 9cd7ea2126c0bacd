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
  /** The labour markets that pages compare: metro areas, or cities where the postings lie in one. Null where neither varies. */
  localKind: "metro" | "city" | null;
  /** The divisions that pages compare: the main country's provinces, or else US states. Null where neither varies. */
  regionKind: "province" | "state" | null;
  /** Whether `regionKind` is provinces, and whether those have a map. */
  comparesProvinces: boolean;
  hasProvinceMap: boolean;
  /** There are places of some kind to compare. */
  comparesPlaces: boolean;
  /** Two or more have the employers and the quotes to be ranked like for like. */
  ranksStates: boolean;
  ranksCities: boolean;
  /** The same for the places of `localKind`, and of `regionKind`. */
  ranksLocalPlaces: boolean;
  ranksRegions: boolean;
  /** Remote jobs have a place about as often as others do. Otherwise a place's remote share means nothing. */
  placesRemoteWork: boolean;
}

/** The provinces of one country, projected to pixels. `path` is SVG, and `centre` is where a name goes. */
export interface ProvinceShapes {
  width: number;
  height: number;
  areas: {name: string; centre: [number, number]; path: string}[];
}
