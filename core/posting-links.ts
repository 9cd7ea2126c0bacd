/** Where a site's links are: `files` JSON files in `folder`, each a list of pairs of a published job_id and its address. */
export interface LinkFiles {
  folder: string;
  files: number;
}

/** The path, from the site's root, of the one file that may hold a posting's link. It is chosen by an FNV-1a hash. */
export function linkFilePath({folder, files}: LinkFiles, jobId: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < jobId.length; at++) hash = Math.imul(hash ^ jobId.charCodeAt(at), 0x01000193);
  return `${folder}/${(hash >>> 0) % files}.json`;
}
