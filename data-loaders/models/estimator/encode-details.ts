import {placeholders} from "../../../core/columns.js";
import {featuresOf, termKeys, type Features} from "../../../core/estimator-details.js";
import {estimatorFields, type DetailTerm, type EstimatorDetails} from "../../../core/estimator-model.js";
import {commonest} from "../commonest.js";
import {buildDesign, type DesignMatrix} from "../linear/design.js";
import type {Quote} from "../quotes.js";
import type {EncodedFields} from "./encode-fields.js";

/** The quotes' titles and employers, encoded as features. */
export interface EncodedDetails {
  lists: Omit<EstimatorDetails, "terms">;
  features: Features[];
  /** The design matrices of `mainTerms` and of `implyingTerms`. */
  main: DesignMatrix;
  implying: DesignMatrix;
}

const termsOf = (...terms: DetailTerm["features"][]): DetailTerm[] => terms.map((features) => ({features}));

/** Coarse terms come first, so that coordinate descent converges quickly: see pay/features.ts. */
export const mainTerms = termsOf(
  ["role"],
  ["experience"],
  ["education"],
  ["place"],
  ["metro"],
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

/** The predictors from which the effect of a blank field is imputed. */
export const implyingTerms = termsOf(["place"], ["word"], ["employer"], ["phrase"]);

const maxWords = 1500;
const maxEmployers = 3000;
const minEmployerQuotes = 2;

export function encodeDetails(quotes: Quote[], {options, cells, cellOf}: EncodedFields): EncodedDetails {
  const titles = quotes.map((quote) => quote.words);
  const words = commonest(titles, 1, maxWords).map(([word]) => word);
  const employers = commonest(
    quotes.map(({company}) => (placeholders.includes(company) ? [] : [company])),
    minEmployerQuotes,
    maxEmployers
  ).filter(([, quoted]) => quoted < quotes.length);
  const wordIndexes = new Map(words.map((word, at) => [word, at]));
  const employerIndexes = new Map(employers.map(([name], at) => [name, at]));
  const features = quotes.map((quote, row) => {
    const indexes = {...cells[cellOf[row]!]!.picks, employer: employerIndexes.get(quote.company) ?? -1};
    for (const field of estimatorFields) if (indexes[field] === options[field].length) indexes[field] = -1;
    const title = quote.words.map((word) => wordIndexes.get(word) ?? -1);
    return featuresOf(title, indexes);
  });
  const designOf = (terms: DetailTerm[]): DesignMatrix =>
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
