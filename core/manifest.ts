import type {RowSum} from "./quality.js";

/** The shape of a site's manifest.json: what it was built from. It holds no path and no time. */
export interface Manifest {
  format: 1;
  synthetic: boolean;
  /** Empty for the sample. */
  inputs: {name: string; sha256: string; bytes: number}[];
  /** A hash of the settings that shape the site. */
  settings: string;
  /** `quoted` is null where pay is not published. */
  counts: RowSum & {quoted: number | null; browserPostings: number; pages: number};
  /** The ISO code of pay. Manifests that name none are in US dollars. */
  currency: string;
  /** Of quoted annual pay. Null where there is none, or it is not published. */
  medianSalary: number | null;
  firstDate: string | null;
  lastDate: string | null;
  /** By package name. */
  versions: Record<string, string>;
}
