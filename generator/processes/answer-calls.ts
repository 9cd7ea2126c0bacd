import {asUserError} from "../../project/system-error.js";
import {errorMessage} from "../../project/user-error.js";
import type {Call, Reply, Service} from "./messages.js";

function reply(message: Reply): void {
  process.send!(message, () => {});
}

/** Sends a progress event to the parent process. */
export function announce(event: string): void {
  reply({event});
}

/** The child's side of `startProcess`: serves the parent's calls one at a time, and exits when it disconnects. */
export function answerCalls(service: Service): void {
  let last = Promise.resolve();
  async function answer({id, name, values}: Call): Promise<void> {
    try {
      reply({id, result: (await service[name]!(...(values as never[]))) ?? null});
    } catch (error) {
      const userError = asUserError(error);
      const message = errorMessage(userError ?? error);
      reply({id, failure: {message, stack: (error as Error)?.stack, isUserError: !!userError}});
    }
  }
  process.on("message", (call: Call | "exit") => {
    if (call === "exit") process.exit();
    last = last.then(() => answer(call));
  });
  process.on("disconnect", () => process.exit());
  reply({ready: true});
}
