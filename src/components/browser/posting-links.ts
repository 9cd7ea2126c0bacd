import {linkFilePath} from "../../../core/posting-links.js";
import {fetchOnce, pageData} from "./page-data.js";

/** A posting's address. Undefined if it has none, if the site publishes no links, or if their file fails to load. */
export async function fetchLink(jobId: string): Promise<string | undefined> {
  const links = pageData.live?.facts.links;
  if (!links) return undefined;
  const pairs = await fetchOnce<[jobId: string, url: string][]>(linkFilePath(links, jobId)).catch(() => []);
  return pairs.find(([id]) => id === jobId)?.[1];
}
