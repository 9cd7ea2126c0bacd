import type {City} from "./city-file.js";

/** The place that a text resolves to. `name` is the city as written; `city` is its gazetteer entry, if any. */
export interface Located {
  name: string | null;
  city: City | null;
  state: string | null;
  country: string | null;
  province?: string | null;
  /** The text could mean a place in another state or country, so other evidence may overrule it. */
  guessed?: boolean;
  /** The district or region that the text names, where the other properties do not hold it. */
  detail?: string;
}

export const nowhere: Located = {name: null, city: null, state: null, country: null};

export function inCity(city: City): Located {
  return {name: city.name, city, state: city.state, country: city.country};
}
