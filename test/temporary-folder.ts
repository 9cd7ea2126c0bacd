import {mkdtempSync, rmSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";

export default function setup() {
  const folder = (process.env.JOB_ATLAS_TEST_SITES = mkdtempSync(join(tmpdir(), "job-atlas-sites-")));
  return () => rmSync(folder, {recursive: true, force: true});
}
