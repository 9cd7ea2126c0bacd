import {format} from "../../../core/format.js";
import {inCountry} from "../context/country-name.js";
import {html, type Markup} from "../markup/markup.js";
import {minQuotes, type PageContext} from "../context/page-context.js";

type Mix = {abroad: number | null; home_median: number | null; home_quoted: number};

/** Says so where a twentieth or more of the chosen salaries are from outside the main country, and gives that country's median. */
export function countryMix(page: PageContext, mix: Mix | undefined): Markup {
  const {mainCountry} = page.facts;
  if (!mainCountry || !mix?.abroad || mix.abroad < 0.05 || mix.abroad === 1) return html``;
  const home = inCountry(mainCountry);
  const median =
    mix.home_quoted >= minQuotes(page) &&
    ` The median in ${home} alone is ${page.format(mix.home_median, "exactMoney")}.`;
  return html`<p>Countries are mixed here: ${format(mix.abroad, "percent")} of these salaries are from outside ${home}.${median}
    Filter by country to see one market.</p>`;
}
