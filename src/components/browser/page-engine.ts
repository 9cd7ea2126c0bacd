import type {Progress} from "../engine/cached-fetch.js";
import type {Engine} from "../engine/engine.js";
import {page} from "./this-page.js";
import {assetUrl} from "./page-data.js";

let nameSnapshot: (url: string) => void;
const snapshot = new Promise<string>((resolve) => (nameSnapshot = resolve));

/** Framework alone knows where it put the snapshot, and tells a page's `sql`. */
export function useSnapshot(url: string): void {
  nameSnapshot(url);
}

/** A new engine on the site's snapshot. Its code is fetched only now. */
export async function newEngine(progress: Progress = () => {}): Promise<Engine> {
  const {startEngine} = await import("../engine/engine.js");
  return startEngine(
    {wasm: assetUrl("wasm"), worker: assetUrl("worker"), snapshot: await snapshot},
    page.facts,
    progress
  );
}
