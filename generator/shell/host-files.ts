import {writeSiteFile} from "../assets.js";
import type {Site} from "./shell.js";

/** The files that hosts and crawlers read. */
export async function writeHostFiles(out: string, _site: Site): Promise<void> {
  // Without it, GitHub Pages drops folders whose names start with an underscore.
  await writeSiteFile(out, ".nojekyll", "");
}
