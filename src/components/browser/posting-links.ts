import {linkFilePath} from "../../../core/posting-links.js";
import {fetchFromSite, pageData} from "./page-data.js";

const downloads = new Map<string, Promise<[string, string][]>>();

/** A file that fails to load gives no links, and is tried again by the next call. */
function download(path: string): Promise<[string, string][]> {
  if (!downloads.has(path)) {
    const pairs = fetchFromSite(path).then((response) => response.json());
    downloads.set(
      path,
      pairs.catch(() => (downloads.delete(path), []))
    );
  }
  return downloads.get(path)!;
}

/** The addresses of those of these postings that have one, by job_id. Empty where the site publishes no links. */
export async function fetchLinks(jobIds: string[]): Promise<Map<string, string>> {
  const links = pageData.live?.facts.links;
  const files = links ? await Promise.all(jobIds.map((id) => download(linkFilePath(links, id)))) : [];
  return new Map(files.flatMap((pairs, at) => pairs.filter(([id]) => id === jobIds[at])));
}
