/** Framework's data loader for the snapshot that browsers download. The build names the project in JOB_ATLAS_PROJECT. */
import {createReadStream} from "node:fs";
import {pipeline} from "node:stream/promises";
import {browserCopy} from "../../data-loaders/publish/browser-copy.js";
import {loadSnapshot} from "../../data-loaders/snapshot/snapshot.js";
import {loadProject} from "../../project/project.js";

async function writeBrowserCopy(): Promise<void> {
  const project = await loadProject(JSON.parse(process.env.JOB_ATLAS_PROJECT ?? "{}"));
  const copy = await browserCopy(await loadSnapshot(project), project);
  await pipeline(createReadStream(copy), process.stdout);
}

void writeBrowserCopy();
