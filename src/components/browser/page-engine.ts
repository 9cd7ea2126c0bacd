import {startEngine, type Engine, type EngineOptions} from "../engine/engine.js";
import {assetUrl, fetchFromSite, pageData} from "./page-data.js";
import {page} from "./this-page.js";

let nameSnapshot: (url: string) => void;

/** Framework alone knows where it put the snapshot, and tells a page's `sql`. */
export const snapshotUrl = new Promise<string>((resolve) => (nameSnapshot = resolve));

export function useSnapshot(url: string): void {
  nameSnapshot(url);
}

/** An engine on the site's snapshot and this page's own tables. */
export async function openEngine(options: Pick<EngineOptions, "isShared" | "progress">): Promise<Engine> {
  const {columns, facets, thresholds, withheldColumns} = page.facts;
  const {tables} = pageData.live!;
  return startEngine({
    ...options,
    files: {
      wasm: assetUrl("wasm"),
      restOfWasm: assetUrl("restOfWasm"),
      worker: assetUrl("worker"),
      snapshot: await snapshotUrl
    },
    settings: {columns, facets, thresholds, withheldColumns},
    filters: page.filters,
    attached: tables === undefined ? undefined : fetchFromSite(tables).then((response) => response.text())
  });
}
