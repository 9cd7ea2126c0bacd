import {defineField} from "./field.js";
import {dateReader} from "./readers.js";

export const collectedDate = defineField({
  name: "collected_date",
  input: {
    holds: 'The day that "3 days ago" counts back from.',
    headers: "collected_date scraped_at scraped_date scrape_date date_scraped crawl_timestamp crawled_at",
    reader: dateReader
  }
});
