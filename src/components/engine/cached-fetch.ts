/** Downloads that the page's inline script started before this module loaded. Each response can be used once. */
const prefetched = (globalThis as {atlasDownloads?: Map<string, Promise<Response> | undefined>}).atlasDownloads;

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

/** Strips the content hash from a name such as `job_postings.1a2b3c4d.parquet`. */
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
 * Fetches a whole file, since range requests fail on hosts that gzip. Call `keep` once the file has proved valid: it
 * goes into Cache Storage, which does not depend on the host's headers or the size of the HTTP cache.
 */
export async function cachedFetch(
  url: string,
  progress?: (bytes: number) => void
): Promise<{blob: Blob; keep(): Promise<void>}> {
  const cache = await openCache();
  const cached = await cache?.match(url);
  if (cached) return {blob: await read(cached, url, progress), keep: async () => {}};
  const response = prefetched?.get(url) ?? fetch(url);
  // Claim the URL, so that the inline script does not start a second download.
  prefetched?.set(url, undefined);
  const blob = await read(await response, url, progress);
  async function keep(): Promise<void> {
    for (const old of (await cache?.keys()) ?? [])
      if (withoutHash(old.url) === withoutHash(url)) await cache?.delete(old);
    await cache?.put(url, new Response(blob));
  }
  // Ignore a failure to store, such as a full disk: it only costs another download.
  return {blob, keep: () => keep().catch(() => {})};
}
