import type {BuiltResults, PageData} from "../../../core/page-data.js";
import type {Row} from "../../../core/rows.js";
import {checkedFetch} from "./checked-fetch.js";

/** What the build wrote into this page. */
export const pageData: PageData = JSON.parse(document.getElementById("atlas-page")!.textContent);

const urlOf = (path: string): string => new URL(pageData.root + path, document.baseURI).href;

export function assetUrl(name: keyof PageData["assets"]): string {
  return urlOf(pageData.assets[name]);
}

/** `path` is from the site's root. */
export async function fetchFromSite(path: string): Promise<Response> {
  return new Response(await checkedFetch(urlOf(path)));
}

export async function fetchAsset<T>(name: keyof PageData["assets"]): Promise<T> {
  return (await fetchFromSite(pageData.assets[name])).json();
}

const downloads = new Map<string, Promise<unknown>>();

/** Downloads a JSON file once, and shares the result among callers. After a failure, the next call tries again. */
export function fetchOnce<T>(path: string): Promise<T> {
  if (!downloads.has(path)) {
    const download = fetchFromSite(path).then((response) => response.json());
    download.catch(() => downloads.delete(path));
    downloads.set(path, download);
  }
  return downloads.get(path) as Promise<T>;
}

let built: Promise<Map<string, Row[]>> | undefined;

/** The build's results, keyed by SQL. Empty if the download fails, in which case the engine runs the queries. */
export function builtResults(): Promise<Map<string, Row[]>> {
  const path = pageData.live?.results;
  const read = async (): Promise<BuiltResults> => (path ? (await fetchFromSite(path)).json() : []);
  return (built ??= read()
    .catch(() => [])
    .then((results) => new Map(results)));
}
