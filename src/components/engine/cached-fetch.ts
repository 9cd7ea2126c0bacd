/** Calls back with the bytes that have arrived. */
export type Progress = (bytes: number) => void;

async function download(url: string, progress: Progress): Promise<Blob> {
  const response = await fetch(url);
  if (!response.ok || !response.body) throw new Error(`HTTP ${response.status} for ${url}`);
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      progress(chunk.length);
      stream.enqueue(chunk);
    }
  });
  return new Response(response.body.pipeThrough(counter)).blob();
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
export async function cachedFetch(url: string, progress: Progress): Promise<{blob: Blob; keep(): Promise<void>}> {
  const cache = await openCache();
  const kept = await cache?.match(url);
  if (kept) return {blob: await kept.blob(), keep: async () => {}};
  const blob = await download(url, progress);
  async function keep(): Promise<void> {
    for (const old of (await cache?.keys()) ?? [])
      if (withoutHash(old.url) === withoutHash(url)) await cache?.delete(old);
    await cache?.put(url, new Response(blob));
  }
  // A full disk only costs a second download.
  return {blob, keep: () => keep().catch(() => {})};
}
