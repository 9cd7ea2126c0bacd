import {startEngine, type Engine, type EngineOptions} from "../engine/engine.js";
import {cachedFetch} from "./cached-fetch.js";
import {checkedFetch} from "./checked-fetch.js";
import {assetUrl, fetchFromSite, pageData} from "./page-data.js";
import {page} from "./this-page.js";

let resolveSnapshotUrl: (url: string) => void;

/** Only Framework knows the snapshot's hashed URL, which the page passes to `useSnapshot`. */
export const snapshotUrl = new Promise<string>((resolve) => (resolveSnapshotUrl = resolve));

export function useSnapshot(url: string): void {
  resolveSnapshotUrl(url);
}

/** An engine on the site's snapshot and this page's own tables. */
export async function openEngine(options: Pick<EngineOptions, "isShared" | "progress">): Promise<Engine> {
  const {columns, facets, thresholds, softSkills, withheldColumns} = page.facts;
  const {tables} = pageData.live!;
  return startEngine({
    ...options,
    files: {
      wasm: assetUrl("wasm"),
      restOfWasm: assetUrl("restOfWasm"),
      worker: assetUrl("worker"),
      snapshot: await snapshotUrl
    },
    settings: {columns, facets, thresholds, softSkills, withheldColumns},
    filters: page.filters,
    download: cachedFetch,
    repairWorker: () => checkedFetch(assetUrl("worker")),
    attached: tables === undefined ? undefined : fetchFromSite(tables).then((response) => response.text())
  });
}
