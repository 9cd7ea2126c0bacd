import {placeholders} from "../../../core/columns.js";
import {featuresOf, termKeys, type Features} from "../../../core/estimator-details.js";
import {estimatorFields, type DetailTerm, type EstimatorDetails} from "../../../core/estimator-model.js";
import {commonest} from "../commonest.js";
import {buildDesign, type Design} from "../linear/design.js";
import type {Quote} from "../quotes.js";
import type {Inputs} from "./inputs.js";

/** The quotes' titles and employers as a reader could type them. */
export interface Details {
  lists: Omit<EstimatorDetails, "terms">;
  features: Features[];
  /** Of `mainTerms`, and of `implyingTerms`. */
  main: Design;
  implying: Design;
}

const termsOf = (...terms: DetailTerm["features"][]): DetailTerm[] => terms.map((features) => ({features}));

/** Broad terms first, as in pay/features.ts. */
export const mainTerms = termsOf(
  ["role"],
  ["experience"],
  ["education"],
  ["place"],
  ["word"],
  ["employer"],
  ["role", "experience"],
  ["role", "place"],
  ["phrase"],
  ["employer", "role"],
  ["employer", "experience"],
  ["employer", "place"],
  ["employer", "word"]
);

/** What a field that is left open is guessed from. */
export const implyingTerms = termsOf(["word"], ["employer"], ["phrase"]);

const maxWords = 1500;
const maxEmployers = 3000;
const minEmployerQuotes = 2;

export function readDetails(quotes: Quote[], {options, cells, cellOf}: Inputs): Details {
  const words = commonest(
    quotes.map((quote) => quote.words),
    1,
    maxWords
  ).map(([word]) => word);
  const employers = commonest(
    quotes.map(({company}) => (placeholders.includes(company) ? [] : [company])),
    minEmployerQuotes,
    maxEmployers
  ).filter(([, quoted]) => quoted < quotes.length);
  const wordPlaces = new Map(words.map((word, at) => [word, at]));
  const employerPlaces = new Map(employers.map(([name], at) => [name, at]));
  const features = quotes.map((quote, row) => {
    const places = {...cells[cellOf[row]!]!.picks, employer: employerPlaces.get(quote.company) ?? -1};
    for (const field of estimatorFields) if (places[field] === options[field].length) places[field] = -1;
    return featuresOf(
      quote.words.map((word) => wordPlaces.get(word) ?? -1),
      places
    );
  });
  const designOf = (terms: DetailTerm[]): Design =>
    buildDesign(
      features,
      terms.map((term) => (posting) => termKeys(term, posting))
    );
  return {
    lists: {words, employers: employers.map(([name]) => name), employer_quotes: employers.map(([, quoted]) => quoted)},
    features,
    main: designOf(mainTerms),
    implying: designOf(implyingTerms)
  };
}
