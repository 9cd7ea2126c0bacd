import type {WorkerResponse, WorkerMethods, Port, WorkerRequest} from "./messages.js";

export interface Connection {
  call<Name extends keyof WorkerMethods>(
    name: Name,
    ...values: Parameters<WorkerMethods[Name]>
  ): Promise<ReturnType<WorkerMethods[Name]>>;
  /** Terminates a dedicated worker, or disconnects from a shared one. */
  close(): void;
}

/** The worker's script did not load, or threw. */
export class WorkerError extends Error {}

function connect(worker: AbstractWorker, port: Port, close: () => void): Connection {
  const waiting = new Map<number, (response: WorkerResponse) => void>();
  const crashed = new Promise<never>(
    (_, reject) => (worker.onerror = () => reject(new WorkerError("The engine's worker failed.")))
  );
  crashed.catch(() => {});
  let lastId = 0;
  port.onmessage = ({data}: MessageEvent<WorkerResponse>) => {
    waiting.get(data.id)!(data);
    waiting.delete(data.id);
  };
  return {
    async call(name, ...values) {
      const id = ++lastId;
      const responded = new Promise<WorkerResponse>((resolve) => waiting.set(id, resolve));
      port.postMessage({id, name, values} satisfies WorkerRequest);
      const response = await Promise.race([responded, crashed]);
      if ("error" in response) throw new Error(response.error);
      return response.value as never;
    },
    close
  };
}

export function dedicatedWorker(url: string): Connection {
  const worker = new Worker(url);
  return connect(worker, worker, () => worker.terminate());
}

/** Connects to a shared worker that survives navigation. Undefined if the browser lacks `extendedLifetime`. */
export function sharedWorker(url: string, name: string): Connection | undefined {
  let isSupported = false;
  const probe = {
    get extendedLifetime(): boolean {
      return (isSupported = true);
    }
  };
  try {
    // Feature detection: the constructor reads its options before it rejects the invalid URL.
    new SharedWorker("http://[", probe as WorkerOptions);
  } catch {
    if (!isSupported) return undefined;
  }
  const worker = new SharedWorker(url, {name, extendedLifetime: true} as WorkerOptions);
  return connect(worker, worker.port, () => worker.port.close());
}
