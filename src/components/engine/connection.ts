import type {Answer, Calls, Port, Request} from "./messages.js";

export interface Connection {
  call<Name extends keyof Calls>(name: Name, ...values: Parameters<Calls[Name]>): Promise<ReturnType<Calls[Name]>>;
  /** Ends a worker of this page's own, with whatever it is running. */
  close(): void;
}

function connect(worker: AbstractWorker, port: Port, close: () => void): Connection {
  const waiting = new Map<number, (answer: Answer) => void>();
  const crashed = new Promise<never>(
    (_, reject) => (worker.onerror = () => reject(new Error("The engine's worker failed.")))
  );
  crashed.catch(() => {});
  let lastId = 0;
  port.onmessage = ({data}: MessageEvent<Answer>) => {
    waiting.get(data.id)!(data);
    waiting.delete(data.id);
  };
  return {
    async call(name, ...values) {
      const id = ++lastId;
      const answered = new Promise<Answer>((resolve) => waiting.set(id, resolve));
      port.postMessage({id, name, values} satisfies Request);
      const answer = await Promise.race([answered, crashed]);
      if ("error" in answer) throw new Error(answer.error);
      return answer.value as never;
    },
    close
  };
}

export function ownWorker(url: string): Connection {
  const worker = new Worker(url);
  return connect(worker, worker, () => worker.terminate());
}

/**
 * The worker of this name, which outlives a click to the next page. Undefined in a browser that would end it with the
 * page: that is one which does not ask for `extendedLifetime`.
 */
export function lastingWorker(url: string, name: string): Connection | undefined {
  let lasts = false;
  const probe = {
    get extendedLifetime(): boolean {
      return (lasts = true);
    }
  };
  try {
    // Options are read before the address is refused, so this starts nothing.
    new SharedWorker("http://[", probe as WorkerOptions);
  } catch {
    if (!lasts) return undefined;
  }
  const worker = new SharedWorker(url, {name, extendedLifetime: true} as WorkerOptions);
  return connect(worker, worker.port, () => worker.port.close());
}
