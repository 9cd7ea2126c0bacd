/** Downloads that the page's first script began, before this one was there. Each can be taken once. */
const begun = (globalThis as {atlasDownloads?: Map<string, Promise<Response> | undefined>}).atlasDownloads;

async function read(response: Response, url: string, progress?: (bytes: number) => void): Promise<Blob> {
  if (!response.ok || !response.body) throw new Error(`HTTP ${response.status} for ${url}`);
  if (!progress) return response.blob();
  const reader = response.body.getReader();
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    pieces.push(next.value);
    progress(next.value.length);
  }
  return new Blob(pieces);
}

/** The name carries a hash of the content: `job_postings.1a2b3c4d.parquet`. */
const withoutHash = (url: string): string => url.replace(/[.-][0-9a-f]{8}(\.\w+)$/, "$1");

async function openCache(): Promise<Cache | undefined> {
  try {
    return await caches.open("job-atlas");
  } catch {
    // Pages served over plain HTTP, and some private windows, have no Cache Storage.
    return undefined;
  }
}

/**
 * Fetches a file whole, since range requests fail on hosts that gzip them. `keep` stores it for the next page, whatever
 * headers the host sends and however small the browser's own cache is; call it once the file has proved sound.
 */
export async function cachedFetch(
  url: string,
  progress?: (bytes: number) => void
): Promise<{blob: Blob; keep(): Promise<void>}> {
  const cache = await openCache();
  const kept = await cache?.match(url);
  if (kept) return {blob: await read(kept, url, progress), keep: async () => {}};
  const response = begun?.get(url) ?? fetch(url);
  // Marked as taken, also where the first script has yet to begin it.
  begun?.set(url, undefined);
  const blob = await read(await response, url, progress);
  async function keep(): Promise<void> {
    for (const old of (await cache?.keys()) ?? [])
      if (withoutHash(old.url) === withoutHash(url)) await cache?.delete(old);
    await cache?.put(url, new Response(blob));
  }
  // A full disk only costs a second download.
  return {blob, keep: () => keep().catch(() => {})};
}
