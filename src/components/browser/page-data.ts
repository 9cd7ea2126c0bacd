import type {PageData} from "../../../core/page-data.js";

/** What the build wrote into this page. */
export const pageData: PageData = JSON.parse(document.getElementById("atlas-page")!.textContent);

export function assetUrl(name: keyof PageData["assets"]): string {
  return new URL(pageData.root + pageData.assets[name], document.baseURI).href;
}

export async function fetchAsset<T>(name: keyof PageData["assets"]): Promise<T> {
  const response = await fetch(assetUrl(name));
  if (!response.ok)
    throw new Error(`The site's ${name} could not be loaded (HTTP ${response.status}). Reload the page.`);
  return response.json();
}
